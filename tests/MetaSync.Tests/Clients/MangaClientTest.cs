using MetaSync.Clients;
using MetaSync.Http;
using MetaSync.Testing.Manga;
using MetaSync.Tests.Http;

namespace MetaSync.Tests.Clients;

/// <summary>A test of a manga database's client, on its own pipeline and stand-in.</summary>
public abstract class MangaClientTest : PipelineTest
{
    protected MangaClientTest() => Databases = new(Bench);

    protected MangaDatabases Databases { get; }

    protected HttpClient HttpTo(StandIn standIn, ServiceOptions service) =>
        new Pipeline((service with { BaseUrl = new(standIn.BaseUrl) }).ToProfile(), Options).Client;

    protected List<FakeWork> AddHarbors(int count) =>
        [.. Enumerable.Range(1, count).Select(number => Databases.Add(new($"Tin Harbor {number}", "A. Writer", 2001)))];
}
