using System.CommandLine;
using MetaSync.Cli.Hosting;
using MetaSync.Core.Text;

namespace MetaSync.Cli.Commands.Sites;

internal sealed class IndexProviderCommand : MetaSyncCommand
{
    private readonly Argument<string> _id = ProvidersCommands.IdArgument();
    private readonly Option<bool> _forget = Flag("--forget", "Delete the index, so that the site is searched again");

    public IndexProviderCommand()
        : base("index", "Read a site's sitemap, so that its searches need no request", "providers index mysite")
    {
        Add(_id);
        Add(_forget);
    }

    protected override async Task<ExitStatus> RunAsync(Invocation run, CancellationToken token)
    {
        if (run.Get(_forget))
        {
            run.Sites.ForgetIndex(run.Get(_id));
            return ExitStatus.Done;
        }

        var report = await run.Display.ShowAsync(() => run.Sites.IndexAsync(run.Get(_id), token));
        if (run.WantsJson)
        {
            run.Screen.Json(
                new()
                {
                    ["works"] = report.Works,
                    ["added"] = report.Added,
                    ["sitemaps"] = report.Sitemaps,
                    ["fetched"] = report.Read,
                }
            );
        }
        else
        {
            run.Screen.Line(
                $"{report.Works.Of("work")}, {report.Added} of them new. "
                    + $"Of {report.Sitemaps.Of("sitemap")}, {report.Read} had to be read."
            );
        }

        return ExitStatus.Done;
    }
}
