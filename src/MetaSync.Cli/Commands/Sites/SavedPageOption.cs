using System.CommandLine;
using MetaSync.Cli.Hosting;

namespace MetaSync.Cli.Commands.Sites;

internal sealed class SavedPageOption : Option<string[]>
{
    public SavedPageOption()
        : base("--from") =>
        (Description, HelpName) = (
            "Read a site's page from this copy that you have saved, or from a folder of them. Repeat it for more",
            "FILE"
        );

    /// <summary>Puts the saved pages in the place of the site's.</summary>
    /// <param name="given">The address that the user has typed, which is that of the first file.</param>
    /// <returns>That address, or else the one that the first page says it has.</returns>
    public string? Address(Invocation run, string? given)
    {
        var saved = (run.Get(this) ?? [])
            .Select((path, index) => run.Sites.UseSaved(path, index == 0 ? given : null))
            .ToList();
        return given ?? saved.FirstOrDefault();
    }
}
