using MetaSync.Core;
using MetaSync.Formats.Images;
using MetaSync.Formats.Making;

namespace MetaSync.Catalog.Converting;

/// <summary>A kind of e-reader.</summary>
/// <param name="Markers">Paths that its drive has, all of them.</param>
/// <param name="Folder">Where books go on its drive.</param>
/// <param name="Formats">Those that it shows. Comics are made the first.</param>
/// <param name="Screen">Null to leave pages at their size.</param>
/// <param name="Mount">Where to look for it, besides the machine's drives.</param>
public sealed record Device(
    string Name,
    IReadOnlyList<string> Markers,
    string Folder,
    IReadOnlyList<MadeFormat> Formats,
    PageFit? Screen,
    string? Mount
)
{
    public bool IsAt(string drive) =>
        Markers is []
            ? drive == Mount && Directory.Exists(drive)
            : Markers.All(marker => Path.Exists(Path.Join(drive, marker)));
}

public sealed record MountedDevice(Device Device, string Drive)
{
    /// <param name="devices">The first that fits a drive is taken.</param>
    /// <param name="drive">Null to look at every drive.</param>
    public static IReadOnlyList<MountedDevice> Find(IReadOnlyList<Device> devices, string? drive = null) =>
        [
            .. from place in drive is null
                ? devices.Select(device => device.Mount).OfType<string>().Union(Drives())
                : [drive]
            from device in devices.OrderBy(each => each.Mount != place).Where(each => each.IsAt(place)).Take(1)
            select new MountedDevice(device, place),
        ];

    /// <summary>The one that the user means. A folder with a kind named for it needs no markers.</summary>
    /// <exception cref="UsageException">There is none, or there are several.</exception>
    public static MountedDevice Choose(IReadOnlyList<Device> devices, string? name, string? drive)
    {
        var kind = devices.FirstOrDefault(device => device.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
        var names = string.Join(", ", devices.Select(device => device.Name).Order(StringComparer.OrdinalIgnoreCase));
        if (name is not null && kind is null)
        {
            return drive is null && Directory.Exists(name)
                ? Choose(devices, null, name)
                : throw new UsageException($"There is no device {name}. The settings have {names}.");
        }

        drive =
            drive is null ? null
            : Directory.Exists(drive) ? Roots.LibraryPaths.Normalize(drive)
            : throw new UsageException($"{drive}: no such folder.");
        return kind is not null && drive is not null
            ? new(kind, drive)
            : Find(kind is null ? devices : [kind], drive) switch
            {
                [var only] => only,
                [] when drive is not null => throw new UsageException(
                    $"{drive} is no e-reader that MetaSync knows. Name its kind with --device: {names}."
                ),
                [] => throw new UsageException(
                    $"No {kind?.Name ?? "e-reader"} is mounted. Connect it, or name its folder with --out."
                ),
                var several => throw new UsageException(
                    $"Say with --out which is meant: {string.Join(", ", several)}."
                ),
            };
    }

    public override string ToString() => $"{Device.Name} at {Drive}";

    /// <summary>A share that is away could hold the question up for minutes.</summary>
    private static IEnumerable<string> Drives() =>
        DriveInfo.GetDrives().Where(drive => drive.DriveType is not DriveType.Network).Select(drive => drive.Name);
}
