using MetaSync.Core.Sites;
using MetaSync.Tui.Widgets;
using MetaSync.Tui.Wording;

namespace MetaSync.Tui.Frame;

/// <summary>Tells of a challenge over whatever screen is shown, and goes away when it is over.</summary>
internal sealed class ChallengeDialog(Desk desk) : IChallengePrompt
{
    public bool IsAttended => true;

    public Task AskAsync(Challenge challenge, CancellationToken token)
    {
        var givenUp = new TaskCompletionSource();
        desk.Jobs.Post(() =>
        {
            var text = desk.Texts[
                challenge.Link is null ? Word.ChallengeInWindow : Word.ChallengeAtLink,
                challenge.Host,
                challenge.Link
            ];
            var dialog = new Menu(
                desk,
                desk.Texts[Word.Challenge],
                [
                    new(desk.Texts[Word.KeepWaiting], () => desk.Say(text, Ink.Warning)),
                    new(desk.Texts[Word.GiveUp], givenUp.SetResult),
                ],
                text
            );
            desk.Show(dialog);
            token.Register(() => desk.Jobs.Post(dialog.Close));
        });
        return givenUp.Task.WaitAsync(token);
    }
}
