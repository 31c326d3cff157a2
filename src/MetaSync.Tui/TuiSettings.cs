using MetaSync.Catalog.Converting;
using MetaSync.Catalog.Matching;
using MetaSync.Catalog.Tracking;
using MetaSync.Core.Organizing;
using MetaSync.Core.Writing;
using MetaSync.Formats.Making;

namespace MetaSync.Tui;

/// <param name="Preferences">The file in which the theme, language and columns are kept.</param>
/// <param name="Thumbnails">A folder of the cache.</param>
/// <param name="Folder">The one that the command was given in.</param>
/// <param name="OutageWait">How long a sync sleeps while a source is down.</param>
public sealed record TuiSettings(
    TimeProvider Clock,
    System.Globalization.CultureInfo Culture,
    bool HasColour,
    string Preferences,
    string Thumbnails,
    string Folder,
    MatchSettings Matching,
    WriteOptions Writing,
    Func<NamingTemplate> Template,
    ReadingSettings Reading,
    TimeSpan OutageWait,
    Press Press,
    IReadOnlyList<Device> Devices
);
