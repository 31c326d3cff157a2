namespace MetaSync.Core.Sites;

/// <summary>A site's test of whether a person is there.</summary>
/// <param name="Link">Where the person can see the page; null where it is in a window before them.</param>
public sealed record Challenge(string Host, Uri? Link);

public interface IChallengePrompt
{
    /// <summary>Whether a person would see it.</summary>
    bool IsAttended { get; }

    /// <summary>Asks the person until the token says that it is over. It ends sooner where they give up.</summary>
    Task AskAsync(Challenge challenge, CancellationToken token);
}
