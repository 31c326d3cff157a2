using System.CommandLine;
using MetaSync.Cli.Demo;
using MetaSync.Cli.Hosting;

namespace MetaSync.Cli.Commands;

internal sealed class DemoCommand : MetaSyncCommand
{
    private readonly Option<bool> _tui = Flag("--tui", "Open the terminal UI on it, with a few runs left to reconcile");

    public DemoCommand()
        : base(
            "demo",
            "Run the whole job on a generated library, with no account and no network",
            "demo",
            "demo --tui"
        ) => Add(_tui);

    public override string Guide => "It works in a new temporary folder, and neither reads nor changes your own home.";

    protected override async Task<ExitStatus> RunAsync(Invocation run, CancellationToken token)
    {
        var folder = Directory.CreateTempSubdirectory("metasync-demo-").FullName;
        var (library, home) = (Path.Combine(folder, "Comics"), Path.Combine(folder, "home"));
        var recordings = Path.Combine(AppContext.BaseDirectory, "recordings", "metron");
        var apart = run.Surroundings with
        {
            Variables = run
                .Surroundings.Variables.Where(variable => variable.Key is "NO_COLOR" or "LANG" or "LC_ALL")
                .ToDictionary(),
            IsWholeProcess = false,
            ShowTui = (host, ending) =>
            {
                DemoCovers.PaintAsync(host, ending).GetAwaiter().GetResult();
                run.Surroundings.ShowTui(host, ending);
            },
        };
        DemoLibrary.Write(library);
        run.Screen.Note($"Made a messy library in {library}. Recordings of a stand-in answer for Metron.");

        foreach (
            var step in run.Get(_tui)
                ? [DemoLibrary.Steps(library).First(), [TuiCommand.Word]]
                : DemoLibrary.Steps(library)
        )
        {
            string[] arguments = [.. step, "--home", home, "--replay", recordings];
            var isShown = !run.WantsJson || step is ["ls"];
            if (!run.WantsJson)
            {
                run.Screen.Line();
                run.Screen.Line($"$ metasync {string.Join(' ', step)}");
            }

            var status = await App.RunAsync(
                run.WantsJson ? [.. arguments, "--json"] : arguments,
                isShown ? apart : apart with { Out = TextWriter.Null },
                token
            );
            if (status != 0)
            {
                return (ExitStatus)status;
            }
        }

        run.Screen.Note("");
        run.Screen.Note($"Look around, and settle the doubtful runs: metasync --offline --home \"{home}\"");
        return ExitStatus.Done;
    }
}
