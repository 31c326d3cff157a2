using System.CommandLine;
using System.Text.Json.Nodes;
using MetaSync.Catalog.Converting;
using MetaSync.Catalog.Downloading;
using MetaSync.Cli.Hosting;
using MetaSync.Cli.Output;
using MetaSync.Core;
using MetaSync.Core.Metadata;
using MetaSync.Core.Text;
using MetaSync.Formats;
using MetaSync.Formats.Making.Articles;

namespace MetaSync.Cli.Commands.Making;

internal sealed class MakeCommand : MetaSyncCommand
{
    private readonly Argument<string> _folder = new("DIR") { Description = "A folder of Markdown or HTML articles" };
    private readonly Option<string> _out = new("--out")
    {
        Description = "The folder to save in, or the file; by default this folder",
        HelpName = "PATH",
    };
    private readonly Option<string> _cover = new("--cover")
    {
        Description = "A picture for its cover",
        HelpName = "FILE",
    };
    private readonly DescriptionOptions _description = new();

    public MakeCommand()
        : base(
            "make",
            "Make an EPUB of a folder of articles",
            "make ~/Essays",
            "make blog/_posts --title \"The Tide Diaries\" --out diaries.epub"
        )
    {
        Add(_folder);
        Add(_out);
        Add(_cover);
        _description.All.ToList().ForEach(Add);
    }

    public override string Guide =>
        """
            Front matter gives each article its title, author, date and order. That of index.md describes the book.
            Exit status: 0 done, 1 failed, 2 wrong usage, 3 some articles or pictures are left out.
            """;

    protected override bool HasDryRun => true;

    protected override async Task<ExitStatus> RunAsync(Invocation run, CancellationToken token)
    {
        var (folder, cover) = (
            Existing(run.Get(_folder), Directory.Exists, "folder"),
            run.Get(_cover) is { } picture ? Existing(picture, File.Exists, "file") : null
        );
        var lacks = 0;
        run.Press.Templates.Check();
        try
        {
            var story = new ArticleFolder(folder, Warn).Read(_description.Read(run), cover);
            var named = Path.GetFullPath(run.Get(_out) is [_, ..] given ? given : ".");
            var path = named.EndsWith(".epub", StringComparison.OrdinalIgnoreCase)
                ? named
                : Path.Combine(named, $"{NewFile.Name(story.Metadata.Text(Field.Title)!)}.epub");
            if (run.IsDryRun)
            {
                run.Tell(
                    $"Nothing was changed; {path} would be made{(Path.Exists(path) ? " anew" : "")}, "
                        + $"with {story.Chapters.Count.Of("chapter")}.",
                    new JsonObject
                    {
                        ["path"] = path,
                        ["url"] = null,
                        ["saved"] = false,
                        ["chapters"] = story.Chapters.Count,
                    }
                );
                return lacks > 0 ? ExitStatus.SomeFilesFailed : ExitStatus.Done;
            }

            if (
                Path.Exists(path)
                && !await run.ConfirmAsync(
                    $"{path} is there. Make it anew? `metasync undo` brings the old one back.",
                    token
                )
            )
            {
                return ExitStatus.Done;
            }

            if (
                !await new Bindery(await run.OpenCatalogAsync(token), run.Press, run.Display).MakeAsync(
                    story,
                    folder,
                    path,
                    token
                )
            )
            {
                return ExitStatus.Failed;
            }

            run.Print(new SavedBook(path, Address: null, story.Chapters.Count, IsNew: true));
            return lacks > 0 ? ExitStatus.SomeFilesFailed : ExitStatus.Done;
        }
        catch (BadFileException error)
        {
            run.Display.Warn(folder, error.Message);
            return ExitStatus.Failed;
        }

        void Warn(string path, string problem)
        {
            lacks++;
            run.Display.Warn(path, problem);
        }
    }

    private static string Existing(string path, Func<string, bool> exists, string kind) =>
        exists(path)
            ? Path.TrimEndingDirectorySeparator(Path.GetFullPath(path))
            : throw new UsageException($"{path}: no such {kind}.");
}
