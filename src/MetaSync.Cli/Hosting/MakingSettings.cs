using System.Text.RegularExpressions;
using MetaSync.Catalog.Converting;
using MetaSync.Core.Text;
using MetaSync.Formats.Images;
using MetaSync.Formats.Making;

namespace MetaSync.Cli.Hosting;

/// <param name="EbookConvertPath">Null to look for it.</param>
/// <param name="Devices">The user's own first.</param>
internal sealed partial record MakingSettings(string? EbookConvertPath, IReadOnlyList<Device> Devices)
{
    private static readonly string[] UsualPlaces =
    [
        "/Applications/calibre.app/Contents/MacOS",
        @"C:\Program Files\Calibre2",
    ];

    public static MakingSettings Read(SettingsReader read) =>
        new(read.FilePath("Making:EbookConvertPath"), [.. read.Names("Devices").Select(name => DeviceOf(name, read))]);

    public Press Press(Home home, Surroundings surroundings) =>
        new(new(home.Templates), surroundings.Clock)
        {
            Calibre = EbookConvertPath
                ?? (surroundings.Variable("PATH") ?? "")
                    .Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries)
                    .Concat(UsualPlaces)
                    .Select(folder =>
                        Path.Combine(folder, OperatingSystem.IsWindows() ? "ebook-convert.exe" : "ebook-convert")
                    )
                    .FirstOrDefault(File.Exists),
        };

    private static Device DeviceOf(string name, SettingsReader read)
    {
        var key = $"Devices:{name}";
        var formats = read.Parsed($"{key}:Formats", "a list of cbz, pdf, epub, xps, azw3 and mobi", text =>
            read.List($"{key}:Formats").Select(MadeFormats.Find).ToList() is [_, ..] found
            && found.TrueForAll(format =>
                format is { } made && made is not MadeFormat.Folder && ConvertOptions.Formats.Contains(made)
            )
                ? found.ConvertAll(format => format!.Value)
                : null
        );
        var screen = read.Text($"{key}:Screen") is null or "none"
            ? null
            : read.Parsed($"{key}:Screen", "a size such as 1264x1680, or none", ScreenOf);
        var folder = read.Parsed($"{key}:Folder", "a folder on the device, such as Books", text =>
            text.Split('/', '\\').Contains("..") ? null : text
        );
        return new(
            name,
            read.List($"{key}:Markers"),
            folder,
            formats,
            screen,
            read.FilePath($"{key}:Path") is { } path ? Path.TrimEndingDirectorySeparator(path) : null
        );
    }

    private static PageFit? ScreenOf(string text) =>
        Size().Match(text) is { Success: true, Groups: var size }
        && new[] { size[1].Value.AsInteger()!.Value, size[2].Value.AsInteger()!.Value } is var sides
            ? new(sides.Min(), sides.Max())
            : null;

    [GeneratedRegex(@"^([1-9][0-9]{1,4})\s*[xX×*]\s*([1-9][0-9]{1,4})$")]
    private static partial Regex Size();
}
