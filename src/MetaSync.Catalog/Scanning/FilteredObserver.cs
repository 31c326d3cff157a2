namespace MetaSync.Catalog.Scanning;

/// <summary>Passes on all progress, and only some warnings.</summary>
internal sealed class FilteredObserver(IJobObserver observer, Func<string, string, bool> isWorthTelling) : IJobObserver
{
    public void Report(JobProgress progress) => observer.Report(progress);

    public void Say(string text) => observer.Say(text);

    public void Wait(string reason, DateTimeOffset? until) => observer.Wait(reason, until);

    public void WaitForQuota(string source, TimeSpan wait) => observer.WaitForQuota(source, wait);

    public void Warn(string path, string problem)
    {
        if (isWorthTelling(path, problem))
        {
            observer.Warn(path, problem);
        }
    }
}
