using MetaSync.Testing.Manga;

namespace MetaSync.Testing.MangaDex;

/// <summary>Records a first sync of a small library against the stand-in.</summary>
public static class MangaDexRecorder
{
    public static Task RecordAsync(string folder) => MangaRecording.RecordAsync(folder, all => all.MangaDex);
}
