namespace MetaSync.Core;

/// <summary>Something that the user typed or set is wrong. The message says what, and what to do instead.</summary>
public sealed class UsageException(string message, Exception? cause = null) : Exception(message, cause);
