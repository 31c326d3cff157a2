namespace MetaSync.Core.Metadata;

/// <summary>
/// Fields that the user defines, such as <c>custom.shelf</c>. Each is an entry of <see cref="Field.Custom"/>.
/// </summary>
public static class CustomFields
{
    private const string Prefix = "custom.";

    /// <summary>The <c>shelf</c> of <c>custom.shelf</c>, or null for any other field.</summary>
    public static string? NameIn(string field) =>
        field.Length > Prefix.Length && field.StartsWith(Prefix, StringComparison.OrdinalIgnoreCase)
            ? field[Prefix.Length..].ToLowerInvariant()
            : null;

    public static string Entry(string name, string value) => $"{name}={value}";

    public static string NameOf(string entry) => entry.Split('=', 2)[0];

    public static string ValueOf(string entry) => entry.Split('=', 2)[^1];
}
