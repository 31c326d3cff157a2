using MetaSync.Catalog.Syncing;
using MetaSync.Cli.Hosting;
using MetaSync.Cli.Hosting.Sources;
using MetaSync.Core.Sources;

namespace MetaSync.Cli.Output;

/// <summary>Tells what has stopped a command's services, and what to do next.</summary>
internal sealed class Stops(Invocation run)
{
    /// <summary>A sentence for each stop that leaves the job undone.</summary>
    public IReadOnlyList<string> Lines() =>
        [
            .. run
                .Sources.Stopped.Where(session => Counts(session, everyOneCounts: false))
                .Select(session => Explain(session.Stop!).Message),
        ];

    /// <summary>What stopped a source, and what to do next.</summary>
    /// <param name="left">A sentence on what is still to do, without its full stop.</param>
    public (string Message, ExitStatus Status) Explain(SourceException stop, string? left = null)
    {
        var setup = run.Sources.FindService(stop.SourceName);
        if (stop.Trouble is SourceTrouble.Unasked && setup is not null && run.Sources.WhySkipped(setup) is { } reason)
        {
            return (reason, ExitStatus.Usage);
        }

        var when = stop.ResumeAt is { } time ? $"after {Words.Time(time, run.Surroundings.Clock)}" : "later";
        var advice = stop.Trouble switch
        {
            SourceTrouble.Refused when setup is not null => AfterRefusal(setup),
            SourceTrouble.QuotaSpent or SourceTrouble.Unavailable or SourceTrouble.ServerError => $"Run again {when}.",
            _ => null,
        };
        string?[] sentences = [stop.Message, left is null ? null : $"{left}.", advice];
        return (string.Join(' ', sentences.OfType<string>()), stop.Trouble.ToExitStatus());
    }

    /// <summary>Says what stopped each source. Offline, a job has done all that was asked of it.</summary>
    /// <param name="left">What a source has left undone, as for <see cref="Explain"/>.</param>
    /// <returns>The status of the worst stop; null if none counts.</returns>
    public ExitStatus? Report(Func<string, string?>? left = null, bool everyOneCounts = false)
    {
        var statuses = new List<ExitStatus>();
        foreach (var session in run.Sources.Stopped)
        {
            var (message, status) = Explain(
                session.Stop!,
                session is SourceSession ? left?.Invoke(session.Name) : null
            );
            run.Screen.Note(message);
            statuses.AddRange(Counts(session, everyOneCounts) ? [status] : []);
        }

        return statuses.Count == 0 ? null : statuses.MinBy(status => (status is not ExitStatus.Usage, status));
    }

    private string AfterRefusal(ServiceSetup setup) =>
        setup.Account is null || !run.Sources.Open(setup).Quota.Read().CredentialsRefused
            ? $"Check the account at {setup.Profile(null).BaseUrl.Host}."
        : run.Credentials.InEnvironment(setup) is null
            ? $"Run `metasync login {setup.Name}`; what was refused is not sent again."
        : $"Correct {CredentialStore.Variables(setup)}; what was refused is not sent again.";

    private static bool Counts(ServiceSession session, bool everyOneCounts) =>
        (everyOneCounts || !session.IsBystander) && session.Stop!.Trouble is not SourceTrouble.Offline;
}
