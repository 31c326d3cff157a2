namespace MetaSync.Core.Sources;

public enum SourceTrouble
{
    /// <summary>It may be asked again at <see cref="SourceException.ResumeAt"/>.</summary>
    QuotaSpent,

    /// <summary>It is down, or something else answers in its place.</summary>
    Unavailable,

    /// <summary>It failed on this request, and may answer others.</summary>
    ServerError,

    /// <summary>The user asked for no network, and the answer is not held.</summary>
    Offline,

    /// <summary>No source that could answer is switched on and has its credentials.</summary>
    Unasked,

    /// <summary>It refuses the credentials, and will until they change.</summary>
    Refused,

    /// <summary>Asking again would not help.</summary>
    Failed,
}

/// <summary>A database gave no usable answer. The message is one sentence for the user.</summary>
public sealed class SourceException(SourceTrouble trouble, string message, Exception? cause = null)
    : Exception(message, cause)
{
    public SourceTrouble Trouble { get; } = trouble;

    public DateTimeOffset? ResumeAt { get; init; }

    /// <summary>Whether a site's challenge is the cause.</summary>
    public bool NeedsPerson { get; init; }

    /// <summary>Whether the request may have had its effect all the same.</summary>
    public bool MayHaveActed { get; init; }

    /// <summary>One of <see cref="Values.SourceNames"/>, once it is known whose trouble it is.</summary>
    public string? SourceName { get; set; }
}
