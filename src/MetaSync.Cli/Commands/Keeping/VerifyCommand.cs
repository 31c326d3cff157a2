using MetaSync.Catalog.Checking;
using MetaSync.Cli.Hosting;
using MetaSync.Cli.Output;
using MetaSync.Core.Text;

namespace MetaSync.Cli.Commands.Keeping;

internal sealed class VerifyCommand : MetaSyncCommand
{
    private readonly QueryArgument _query = new("QUERY", isRequired: false);

    public VerifyCommand()
        : base("verify", "Read every page and check its CRC", "verify", "verify ~/Comics/Saga") => Add(_query);

    protected override async Task<ExitStatus> RunAsync(Invocation run, CancellationToken token)
    {
        var (verifier, query) = (new Verifier(await run.OpenCatalogAsync(token), run.Display), _query.Read(run));
        var files = await run.Display.ShowAsync(() => Task.FromResult(verifier.Verify(query, token)));
        if (files.Count == 0 && query.Terms.Count > 0)
        {
            throw Catalog.Matching.Decisions.NoSuchBook();
        }

        var damaged = files.Where(file => file.Problem is not null).ToList();
        damaged.ForEach(file => run.Display.Warn(file.Path, file.Problem!));
        if (run.WantsJson)
        {
            files
                .ToList()
                .ForEach(file =>
                    run.Screen.Json(
                        new()
                        {
                            ["id"] = $"{file.BookId}",
                            ["path"] = file.Path,
                            ["problem"] = file.Problem,
                        }
                    )
                );
        }
        else
        {
            run.Screen.Line($"Checked {files.Count.Of("file")}: {Words.Figure(damaged.Count)} damaged.");
        }

        return damaged.Count > 0 ? ExitStatus.SomeFilesFailed : ExitStatus.Done;
    }
}
