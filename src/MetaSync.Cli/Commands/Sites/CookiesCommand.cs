using System.CommandLine;
using System.Text.Json.Nodes;
using MetaSync.Cli.Hosting;
using MetaSync.Cli.Output;
using MetaSync.Core;
using MetaSync.Core.Text;
using MetaSync.Sites;

namespace MetaSync.Cli.Commands.Sites;

internal sealed class CookiesCommand : MetaSyncCommand
{
    private readonly Argument<string> _site = new("SITE") { Description = "A provider, or an address" };
    private readonly Argument<string?> _file = new("FILE")
    {
        Description = "A cookies.txt from your browser",
        Arity = ArgumentArity.ZeroOrOne,
    };
    private readonly Option<string> _agent = new("--agent")
    {
        Description = "That browser's User-Agent, without which a clearance is refused",
        HelpName = "TEXT",
    };
    private readonly Option<bool> _forget = Flag(
        "--forget",
        "Delete the cookies and the clearance that are kept for it"
    );

    public CookiesCommand()
        : base(
            "cookies",
            "Carry on your browser's login or clearance at one site",
            "providers cookies ao3 cookies.txt --agent \"Mozilla/5.0 …\""
        )
    {
        Add(_site);
        Add(_file);
        Add(_agent);
        Add(_forget);
    }

    protected override async Task<ExitStatus> RunAsync(Invocation run, CancellationToken token)
    {
        var installer = new ProviderInstaller(run.Sites);
        if (run.Get(_forget))
        {
            await installer.ForgetCookiesAsync(run.Get(_site));
            run.Tell("Forgot the cookies of that site.", ToJson(0));
            return ExitStatus.Done;
        }

        var file = run.Get(_file) ?? throw new UsageException("Give a cookies.txt, or --forget.");
        var count = await installer.ImportCookiesAsync(run.Get(_site), file, run.Get(_agent));
        run.Tell($"Kept {count.Of("cookie")} of that site, and none that has expired or is another's.", ToJson(count));
        return ExitStatus.Done;

        JsonObject ToJson(int cookies) => new() { ["site"] = run.Get(_site), ["cookies"] = cookies };
    }
}
