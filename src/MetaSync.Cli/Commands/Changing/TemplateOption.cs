using System.CommandLine;
using MetaSync.Cli.Hosting;
using MetaSync.Core.Organizing;

namespace MetaSync.Cli.Commands.Changing;

internal sealed class TemplateOption : Option<string>
{
    public const string Guide = """
        A template is Liquid, as in "{{ series }}/{{ series }} {{ number | pad: 3 }}", or a preset:
          series       Saga (2012)/Saga 001 (2012).cbz
          publisher    Image/Saga (2012)/Saga 001 (2012).cbz
          flat         Saga (2012) 001 (2012).cbz
          author       Category/Language/Author/Series/Author. 01 - Title.epub
        """;

    public TemplateOption()
        : base("--template")
    {
        Description = "A preset or a template. By default, the setting Organizing:Template";
        HelpName = "TEMPLATE";
        CompletionSources.Add([.. NamingTemplate.Presets.Keys]);
    }

    public NamingTemplate Read(Invocation run) =>
        run.Get(this) is { } text ? NamingTemplate.Parse(text) : run.Settings.Template();
}
