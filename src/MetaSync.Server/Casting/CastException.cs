namespace MetaSync.Server.Casting;

public enum CastTrouble
{
    /// <summary>Nothing answers, which may be otherwise later.</summary>
    Away,

    /// <summary>It answers, and does not show the page.</summary>
    Refused,
}

/// <summary>The message is a sentence, and holds nothing that a device sent but a renderer's name.</summary>
public sealed class CastException(CastTrouble trouble, string message, Exception? cause = null)
    : Exception(message, cause)
{
    public CastTrouble Trouble => trouble;
}
