using MetaSync.Testing.AniList;
using MetaSync.Testing.ComicVine;
using MetaSync.Testing.Gcd;
using MetaSync.Testing.Libraries;
using MetaSync.Testing.MangaDex;
using MetaSync.Testing.MangaUpdates;
using MetaSync.Testing.OpenLibrary;

namespace MetaSync.Testing;

public static class Recordings
{
    /// <summary>Records each source's stand-in into a folder of its name.</summary>
    public static Task MakeAsync(string folder) =>
        Task.WhenAll(
            DemoRecorder.RecordAsync(Path.Combine(folder, "metron")),
            ComicVineRecorder.RecordAsync(Path.Combine(folder, "comicvine")),
            GcdRecorder.RecordAsync(Path.Combine(folder, "gcd")),
            AniListRecorder.RecordAsync(Path.Combine(folder, "anilist")),
            MangaDexRecorder.RecordAsync(Path.Combine(folder, "mangadex")),
            MangaUpdatesRecorder.RecordAsync(Path.Combine(folder, "mangaupdates")),
            OpenLibraryRecorder.RecordAsync(Path.Combine(folder, "openlibrary"))
        );
}
