using MetaSync.Testing.AniList;
using MetaSync.Testing.Manga;
using MetaSync.Testing.MangaDex;
using MetaSync.Testing.MangaUpdates;

namespace MetaSync.Tests.Sources.Manga;

/// <summary>A test that drives the command on a root of manga, against the three stand-ins.</summary>
public abstract class MangaTest : BenchTest, IAsyncLifetime
{
    protected MangaTest() => Databases = new(Bench);

    protected MangaDatabases Databases { get; }

    protected MangaDexStandIn MangaDex => Databases.MangaDex;

    protected AniListStandIn AniList => Databases.AniList;

    protected MangaUpdatesStandIn MangaUpdates => Databases.MangaUpdates;

    public async ValueTask InitializeAsync() => await Databases.AddRootAsync();

    public ValueTask DisposeAsync()
    {
        Dispose();
        GC.SuppressFinalize(this);
        return ValueTask.CompletedTask;
    }

    protected FakeWork Listed(string title, params MangaStandIn[] lacking) =>
        Databases.Add(KnownManga.Find(title), lacking);

    protected void UseOnly(string name) => Databases.UseOnly(Databases.All.Single(database => database.Name == name));

    /// <summary>The book is matched, and each of its ids is the work's.</summary>
    protected async Task AssertIs(FakeWork work, params string[] books)
    {
        foreach (var book in books)
        {
            var shown = await Show(book);
            var ids = shown["ids"].AsObject();
            Assert.True(
                (string)shown["status"] is "matched"
                    && ids.Count > 0
                    && ids.All(id => (string)id.Value == work.IdAt(id.Key)),
                $"Not {work.Romaji} of {work.Year}: {shown}"
            );
        }
    }

    protected async Task AssertStatus(string status, params string[] books)
    {
        foreach (var book in books)
        {
            var shown = await Show(book);
            Assert.True((string)shown["status"] == status, $"Not {status}: {shown}");
        }
    }
}
