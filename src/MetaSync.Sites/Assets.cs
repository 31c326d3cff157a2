namespace MetaSync.Sites;

/// <summary>The scripts, styles and pages that are built in.</summary>
internal static class Assets
{
    public static string Read(string name)
    {
        using var text = new StreamReader(typeof(Assets).Assembly.GetManifestResourceStream(name)!);
        return text.ReadToEnd();
    }
}
