using System.CommandLine;
using MetaSync.Cli.Hosting;
using MetaSync.Server;

namespace MetaSync.Cli.Commands.Serving;

internal sealed class ServeCommand : MetaSyncCommand
{
    private const string Account = "server";

    private readonly Option<string> _urls = new("--urls")
    {
        Description = "Where to listen, with semicolons; by default http://127.0.0.1:8484",
        HelpName = "URL",
    };
    private readonly Option<bool> _setPassword = Flag(
        "--set-password",
        "Ask for a password, store it, and end. An empty one removes it"
    );

    public ServeCommand()
        : base(
            "serve",
            "Serve the library: a web reader, OPDS, KOReader's sync and an API",
            "serve",
            "serve --set-password",
            "serve --urls http://0.0.0.0:8484"
        )
    {
        Add(_urls);
        Add(_setPassword);
    }

    public override string Guide =>
        "A book that is finished there is scrobbled. Any address but loopback needs a password.";

    public override bool IsLive => true;

    protected override async Task<ExitStatus> RunAsync(Invocation run, CancellationToken token)
    {
        if (run.Get(_setPassword))
        {
            await SetPasswordAsync(run, token);
            return ExitStatus.Done;
        }

        var settings = new ServerSettings(
            run.Get(_urls)?.Split([';', ','], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
                is [_, ..] urls
                ? urls
                : run.Settings.Serving.Urls,
            run.Surroundings.Variable("METASYNC_SERVING_PASS") ?? run.Credentials.Find(Account)?.Secret,
            run.Settings.Serving.Hosts
        );
        var store = await run.OpenForReadsAsync(token);
        await LibraryServer.RunAsync(ServerHost.ShelvesOf(run, store), settings, Announce, token);
        run.Screen.Note("Stopped serving.");
        return ExitStatus.Done;

        void Announce(IReadOnlyList<string> addresses)
        {
            addresses
                .ToList()
                .ForEach(run.WantsJson ? address => run.Screen.Json(new() { ["url"] = address }) : run.Screen.Line);
            ServerHost.WarnOfScrobbles(run, store);
            run.Screen.Note($"Serving at {addresses[0]}, with OPDS at /opds and the API at /api. Ctrl-C stops it.");
        }
    }

    private static async Task SetPasswordAsync(Invocation run, CancellationToken token)
    {
        if (await run.Screen.AskSecretAsync("Password for the server:", token) is [_, ..] password)
        {
            run.Credentials.Save(Account, new("", password));
            run.Screen.Note("The password is stored. It counts from the server's next start.");
        }
        else
        {
            run.Screen.Note(run.Credentials.Remove(Account) ? "The password is removed." : "No password is set.");
        }
    }
}
