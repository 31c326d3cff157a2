using MetaSync.Core.Linking;

namespace MetaSync.Tui.Screens;

internal static class PastedId
{
    /// <summary>
    /// A wrong id is refused in its prompt. Only the providers' files can tell of an address, so that waits.
    /// </summary>
    public static string Checked(string typed) =>
        typed.Contains("://", StringComparison.Ordinal) ? typed : $"{TypedId.Read(typed)}";
}
