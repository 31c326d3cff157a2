using System.CommandLine;
using MetaSync.Cli.Hosting;
using MetaSync.Core;
using MetaSync.Formats.Making;

namespace MetaSync.Cli.Commands.Making;

internal sealed class FormatOption : Option<string>
{
    private readonly IReadOnlyList<MadeFormat> _formats;

    public FormatOption(string description, IReadOnlyList<MadeFormat> formats)
        : base("--to", "--format")
    {
        (_formats, HelpName, Description) = (formats, "FORMAT", $"{description}: {Words(formats)}");
        CompletionSources.Add([.. formats.Select(format => format.Word())]);
    }

    public MadeFormat? Read(Invocation run) =>
        run.Get(this) is not { } word ? null
        : MadeFormats.Find(word) is { } format && _formats.Contains(format) ? format
        : throw new UsageException($"--to {word}: the format must be one of {Words(_formats)}.");

    private static string Words(IEnumerable<MadeFormat> formats) =>
        string.Join(", ", formats.Select(format => format.Word()));
}
