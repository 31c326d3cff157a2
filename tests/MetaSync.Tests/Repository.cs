namespace MetaSync.Tests;

/// <summary>The working tree that these tests were built in.</summary>
internal static class Repository
{
    public static string PathOf(string relative)
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "MetaSync.sln")))
        {
            folder = folder.Parent ?? throw new InvalidOperationException("The tests run outside their repository.");
        }

        return Path.Combine(folder.FullName, relative);
    }

    public static string Read(string relative) => File.ReadAllText(PathOf(relative)).ReplaceLineEndings("\n");

    /// <summary>Holds a text to the one in a file, which <c>scripts/approve-api</c> renews.</summary>
    public static void AssertApproved(string relative, string present)
    {
        if (Environment.GetEnvironmentVariable("METASYNC_APPROVE_API") is not null)
        {
            File.WriteAllText(PathOf(relative), present);
        }

        Assert.True(
            Read(relative) == present,
            $"What is offered differs from {relative}. Run scripts/approve-api, and review the change with git diff."
        );
    }
}
