using System.CommandLine;
using MetaSync.Catalog.Reading;
using MetaSync.Cli.Hosting;
using MetaSync.Cli.Output;
using MetaSync.Core;
using MetaSync.Core.Text;
using MetaSync.Server.Publishing;

namespace MetaSync.Cli.Commands.Serving;

internal sealed class PublishCommand : MetaSyncCommand
{
    private readonly Argument<string> _folder = new("DIR")
    {
        Description = "An empty folder, or one that was published to",
    };
    private readonly QueryArgument _books = new("QUERY", isRequired: false);
    private readonly Option<string> _title = new("--title") { Description = "The site's name", HelpName = "TEXT" };
    private readonly NumberOption _width = new("--width")
    {
        Description = "Make wider pages this many pixels wide",
        HelpName = "N",
    };

    public PublishCommand()
        : base(
            "publish",
            "Write books as a static site with the web reader",
            "publish site series:\"pepper and carrot\"",
            "publish site --width 1600"
        )
    {
        Add(_folder);
        Add(_books);
        Add(_title);
        Add(_width);
    }

    public override string Guide =>
        "Run again, it rebuilds what has changed, and removes the books that no longer fit the query.";

    protected override bool HasDryRun => true;

    protected override async Task<ExitStatus> RunAsync(Invocation run, CancellationToken token)
    {
        var (store, folder) = (
            await run.OpenCatalogAsync(token),
            Path.TrimEndingDirectorySeparator(Path.GetFullPath(run.Get(_folder) is [_, ..] named ? named : "."))
        );
        var (query, width) = (
            Selection.Require(store, _books.Read(run)),
            run.Get(_width) is < 1 ? throw new UsageException("--width must be 1 or more.") : run.Get(_width)
        );
        var publisher = new Publisher(ServerHost.ShelvesOf(run, store), folder, run.Display);
        var report = await run.Display.ShowAsync(() =>
            Task.Run(
                () =>
                    run.IsDryRun
                        ? publisher.Preview(query, width)
                        : publisher.Publish(query, run.Get(_title) ?? "Library", width, token),
                token
            )
        );
        if (run.WantsJson)
        {
            run.Screen.Json(
                new()
                {
                    ["path"] = folder,
                    ["books"] = report.Books,
                    ["built"] = report.Built,
                    ["removed"] = report.Removed,
                    ["failed"] = report.Failed,
                }
            );
        }
        else
        {
            run.Screen.Line(
                $"{folder} {(run.IsDryRun ? "would have" : "has")} {report.Books.Of("book")}: "
                    + $"{Words.Figure(report.Built)} built, {Words.Figure(report.Removed)} removed."
            );
        }

        return report.Failed > 0 ? ExitStatus.SomeFilesFailed : ExitStatus.Done;
    }
}
