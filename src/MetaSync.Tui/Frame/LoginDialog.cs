using MetaSync.Core.Values;
using MetaSync.Tui.Widgets;
using MetaSync.Tui.Wording;

namespace MetaSync.Tui.Frame;

/// <summary>Asks for a service and its credentials, and logs in.</summary>
internal sealed class LoginDialog(Desk desk)
{
    private Texts T => desk.Texts;

    public void Show(Action then) =>
        desk.Jobs.Do(
            Word.LogIn,
            job => job.Services.States().Where(service => service.HasAccounts).ToList(),
            services =>
                desk.Choose(
                    T[Word.WhichService],
                    services.Select(service => new MenuEntry(SourceNames.Title(service.Name), () =>
                        AskName(service, then)
                    ))
                )
        );

    private void AskName(ServiceState service, Action then)
    {
        if (service.TakesName)
        {
            desk.Ask(Word.UserName, Word.Blank, user => AskSecret(service.Name, user, then));
        }
        else
        {
            AskSecret(service.Name, null, then);
        }
    }

    private void AskSecret(string service, string? user, Action then) =>
        desk.Show(
            new Prompt(
                desk,
                T[user is null ? Word.TokenOf : Word.PasswordOf, SourceNames.Title(service)],
                T[Word.SecretHint],
                "",
                secret =>
                    desk.Jobs.Run(
                        Word.LogIn,
                        async job =>
                        {
                            await desk.Host.LoginAsync(service, user, secret, job.Observer, job.Token);
                            return SourceNames.Title(service);
                        },
                        title =>
                        {
                            desk.Say(Word.LoggedIn, title);
                            then();
                        }
                    )
            )
            {
                IsSecret = true,
            }
        );
}
