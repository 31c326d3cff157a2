using System.CommandLine;
using MetaSync.Cli.Hosting;
using MetaSync.Cli.Output;
using MetaSync.Sites.Lab;

namespace MetaSync.Cli.Commands.Sites;

internal sealed class TestProviderCommand : MetaSyncCommand
{
    private readonly Argument<string> _id = ProvidersCommands.IdArgument();
    private readonly Argument<string?> _address = new("URL")
    {
        Description = "A page to begin at; by default its example",
        Arity = ArgumentArity.ZeroOrOne,
    };
    private readonly Option<bool> _fixture = Flag("--fixture", "Run it on its fixture, with no network, and compare");
    private readonly SavedPageOption _from = new();

    public TestProviderCommand()
        : base(
            "test",
            "Run each step of a provider, and record a fixture",
            "providers test xkcd",
            "providers test mysite --fixture"
        )
    {
        Add(_id);
        Add(_address);
        Add(_fixture);
        Add(_from);
    }

    public override string Guide =>
        "Exit status: 0 all was found, 1 a step failed, 3 something is missing, 75 run it again later.";

    protected override async Task<ExitStatus> RunAsync(Invocation run, CancellationToken token)
    {
        var (lab, id, address) = (
            new ProviderLab(run.Sites),
            run.Sites.Open(run.Get(_id)).Info.Id,
            _from.Address(run, run.Get(_address))
        );
        var lines = await (run.Get(_fixture) ? lab.ReplayAsync(id, token) : lab.TryAsync(id, address, token));
        run.Print(
            lines,
            new("STEP", "PART", "FOUND") { MayCut = false },
            line => [line.Step, line.Part, line.IsFailure ? $"FAILED: {line.Found}" : line.Found ?? "MISSING"],
            line =>
                new()
                {
                    ["step"] = line.Step,
                    ["part"] = line.Part,
                    ["found"] = line.IsFailure ? null : line.Found,
                    ["problem"] = line.IsFailure ? line.Found : null,
                }
        );
        if (!run.Get(_fixture) && lab.FixtureOf(id) is { } folder)
        {
            run.Screen.Note($"Its fixture is in {folder}.");
        }

        return lines.Any(line => line.IsFailure) ? ExitStatus.Failed
            : lines.Any(line => line.Found is null) ? ExitStatus.SomeFilesFailed
            : ExitStatus.Done;
    }
}
