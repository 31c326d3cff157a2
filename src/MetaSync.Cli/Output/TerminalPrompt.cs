using MetaSync.Cli.Hosting;
using MetaSync.Core.Sites;

namespace MetaSync.Cli.Output;

internal sealed class TerminalPrompt(JobDisplay display, Surroundings surroundings) : IChallengePrompt
{
    public bool IsAttended => surroundings.InputIsTerminal;

    public Task AskAsync(Challenge challenge, CancellationToken token)
    {
        display.Say(
            $"{challenge.Host} asks for proof that a person is there. "
                + (
                    challenge.Link is { } link
                        ? $"Give it at {link} (from another machine, after `ssh -L {link.Port}:127.0.0.1:{link.Port}`)."
                        : "Give it in the browser's window, and MetaSync goes on by itself."
                )
        );
        return Task.Delay(Timeout.InfiniteTimeSpan, token);
    }
}
