using static System.Environment;

namespace MetaSync.Cli.Hosting;

/// <summary>Where MetaSync keeps its own files.</summary>
internal sealed record Home(string Data, string Configuration, string Cache)
{
    private const string Name = "metasync";

    public string Catalog => Path.Combine(Data, "catalog.db");

    public string State => Path.Combine(Data, "state");

    public string Settings => Path.Combine(Configuration, "appsettings.json");

    public string Providers => Path.Combine(Configuration, "providers");

    public string Templates => Path.Combine(Configuration, "templates");

    /// <summary>One folder if the user names one, else the platform's usual three.</summary>
    public static Home Find(string? named, Surroundings surroundings)
    {
        if ((named ?? surroundings.Variable("METASYNC_HOME")) is { } folder)
        {
            var home = Path.GetFullPath(folder);
            return new(home, home, Path.Combine(home, "cache"));
        }

        var (data, user) = (Special(SpecialFolder.LocalApplicationData), Special(SpecialFolder.UserProfile));
        var cache =
            OperatingSystem.IsWindows() ? Path.Combine(data, Name, "cache")
            : OperatingSystem.IsMacOS() ? Path.Combine(user, "Library", "Caches", Name)
            : Path.Combine(surroundings.Variable("XDG_CACHE_HOME") ?? Path.Combine(user, ".cache"), Name);
        return new(Path.Combine(data, Name), Path.Combine(Special(SpecialFolder.ApplicationData), Name), cache);
    }

    private static string Special(SpecialFolder folder) => GetFolderPath(folder, SpecialFolderOption.DoNotVerify);
}
