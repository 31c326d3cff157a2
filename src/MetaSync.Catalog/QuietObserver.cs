namespace MetaSync.Catalog;

/// <summary>For work that nobody watches. Its words are passed on, and its progress is not.</summary>
public sealed class QuietObserver(Action<string> say) : IJobObserver
{
    public void Report(JobProgress progress) { }

    public void Warn(string path, string problem) => say($"{path}: {problem}.");

    public void Say(string text) => say(text);

    public void Wait(string reason, DateTimeOffset? until) { }

    public void WaitForQuota(string source, TimeSpan wait) { }
}
