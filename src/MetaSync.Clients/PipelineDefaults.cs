using System.Reflection;
using MetaSync.Http;
using static System.Environment;

namespace MetaSync.Clients;

/// <summary>How a program's requests are sent, until it says otherwise.</summary>
internal static class PipelineDefaults
{
    /// <summary>The <c>metasync</c> command's own folder, since a service counts all of a user's programs.</summary>
    private static string QuotaFolder =>
        Path.Combine(
            GetFolderPath(SpecialFolder.LocalApplicationData, SpecialFolderOption.DoNotVerify),
            "metasync",
            "state",
            "quota"
        );

    public static PipelineOptions With(TimeProvider? clock) =>
        new()
        {
            UserAgent = UserAgent(Assembly.GetEntryAssembly()?.GetName()),
            StateFolder = QuotaFolder,
            Clock = clock ?? TimeProvider.System,
        };

    /// <summary>The program comes first, so that a service which blocks it does not block this library.</summary>
    public static string UserAgent(AssemblyName? program) =>
        string.Join(
            ' ',
            new[] { program, typeof(PipelineDefaults).Assembly.GetName() }.OfType<AssemblyName>().Select(Product)
        );

    private static string Product(AssemblyName assembly)
    {
        var name = (assembly.Name ?? "program").Select(letter =>
            char.IsAsciiLetterOrDigit(letter) || letter is '.' ? letter : '-'
        );
        return $"{string.Concat(name)}/{assembly.Version?.ToString(3) ?? "0"}";
    }
}
