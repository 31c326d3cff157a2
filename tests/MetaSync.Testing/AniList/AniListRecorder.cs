using MetaSync.Testing.Manga;

namespace MetaSync.Testing.AniList;

/// <summary>Records a first sync of a small library against the stand-in.</summary>
public static class AniListRecorder
{
    public static Task RecordAsync(string folder) => MangaRecording.RecordAsync(folder, all => all.AniList);
}
