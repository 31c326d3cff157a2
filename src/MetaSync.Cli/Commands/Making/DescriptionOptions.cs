using System.CommandLine;
using MetaSync.Cli.Hosting;
using MetaSync.Core;
using MetaSync.Core.Metadata;
using MetaSync.Core.Text;
using MetaSync.Core.Values;

namespace MetaSync.Cli.Commands.Making;

/// <summary>What the user says of a book that is being made.</summary>
internal sealed class DescriptionOptions
{
    private readonly Option<string> _title = new("--title") { Description = "Call it this", HelpName = "TEXT" };
    private readonly Option<string[]> _authors = new("--author")
    {
        Description = "Its author. Repeat it for more",
        HelpName = "NAME",
    };
    private readonly Option<string[]> _tags = new("--tag", "--tags")
    {
        Description = "A tag. Repeat it, or use commas, for more",
        HelpName = "TAG",
    };
    private readonly Option<string> _series = new("--series")
    {
        Description = "The series that it belongs to",
        HelpName = "NAME",
    };
    private readonly Option<string> _number = new("--number")
    {
        Description = "Its place in that series",
        HelpName = "N",
    };
    private readonly Option<string> _language = new("--language")
    {
        Description = "Its language, as a code or a name",
        HelpName = "CODE",
    };

    public IEnumerable<Option> All => [_title, _authors, _tags, _series, _number, _language];

    public string? Language(Invocation run) =>
        run.Get(_language) is { } name
            ? Languages.Code(name)
                ?? throw new UsageException($"--language {name}: it must be a language such as en or French.")
            : null;

    public BookMetadata Read(Invocation run) =>
        new MetadataBuilder()
            .Add(Field.Title, run.Get(_title))
            .Add(Field.Writer, run.Get(_authors) ?? [])
            .Add(Field.Tag, (run.Get(_tags) ?? []).SelectMany(CommaList.Split))
            .Add(Field.Series, run.Get(_series))
            .Add(Field.Number, run.Get(_number))
            .Add(Field.Language, Language(run))
            .Build();
}
