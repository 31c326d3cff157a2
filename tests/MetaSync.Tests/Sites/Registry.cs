using MetaSync.Cli;
using MetaSync.Cli.Hosting;
using MetaSync.Core.Sites;
using MetaSync.Sites;

namespace MetaSync.Tests.Sites;

internal static class Registry
{
    /// <summary>With a bench's settings, for what no one command does.</summary>
    public static ProviderRegistry Of(Workbench bench, IChallengePrompt prompt = null)
    {
        var around = new Surroundings(TextReader.Null, TextWriter.Null, TextWriter.Null, bench.Variables)
        {
            Clock = bench.Clock,
        };
        using var run = new Invocation(App.Root(around).Parse("status"), around);
        return new(run.SiteSettings, new(prompt ?? run.Prompt, _ => { }, (_, _) => { }));
    }
}
