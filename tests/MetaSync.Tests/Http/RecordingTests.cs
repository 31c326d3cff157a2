using MetaSync.Clients.Kavita;
using MetaSync.Http;
using MetaSync.Testing.Libraries;
using MetaSync.Testing.Servers;
using WireMock.Server;
using WireMock.Settings;

namespace MetaSync.Tests.Http;

public sealed class RecordingTests : PipelineTest
{
    [Theory]
    [InlineData("a-plain-token")]
    [InlineData("a/token+that=needs/escaping")]
    public async Task A_secret_inside_a_redirects_parameter_is_not_recorded(string secret)
    {
        var escaped = Uri.EscapeDataString(secret);
        Metron.Intercept = call =>
            call.Path is "/login/"
                ? Reply.Page(200, $"Log in, and return with {escaped}")
                : new(302) { Headers = { ["Location"] = $"/login/?next=%2Fapi%2F%3Fkey%3D{escaped}" } };
        var client = Client(Options with { RecordFolder = Recordings }, Account with { Token = secret });

        await Fails(ServiceFailure.Unavailable, () => Ask(client));

        var recorded = Directory.GetFiles(Recordings).Select(File.ReadAllText).ToList();
        Assert.Equal(2, recorded.Count);
        Assert.All(recorded, text => Assert.False(text.Contains(secret) || text.Contains(escaped), text));
    }

    [Fact]
    public async Task A_list_that_is_paged_by_a_header_replays()
    {
        var kavita = Bench.Use(new KavitaStandIn(Clock, Bench.Library));
        Bench.Comic("Tin Harbor/Tin Harbor 001.cbz");
        kavita.Scan();
        var profile = new KavitaOptions { BaseUrl = new(kavita.BaseUrl), ApiKey = ServerStandIn.Key }.ToProfile();

        foreach (
            var options in new[]
            {
                Options with
                {
                    RecordFolder = Recordings,
                },
                Options with
                {
                    ReplayFolder = Recordings,
                },
            }
        )
        {
            using var pipeline = new Pipeline(profile, options);
            Assert.Equal(1, await new KavitaClient(pipeline.Client).SeriesAsync(Token).CountAsync(Token));
        }
    }

    private string Recordings => Path.Combine(Bench.Folder, "recordings");

    [Fact]
    public async Task A_recorded_sync_replays_in_a_new_home_with_no_account_and_no_server()
    {
        var series = Data.AddRun("Tin Harbor", 1984, 3);
        var books = Own(series.Issues);
        await Run("sync", Bench.Library, "--record", Recordings);
        var recorded = Requests;
        Bench.Variables.Remove("METRON_TOKEN");
        Bench.Variables["METASYNC_HOME"] = Path.Combine(Bench.Folder, "another home");

        await Run("sync", Bench.Library, "--replay", Recordings);

        await AssertAre(series.Issues, books);
        Assert.Equal(recorded, Requests);
    }

    [Fact]
    public async Task WireMock_itself_serves_a_recording_page_by_page()
    {
        Data.AddRun("Tin Harbor", 1984, 130);
        await Client(Options with { RecordFolder = Recordings })
            .Issues(new() { SeriesWords = "tin harbor" })
            .ToListAsync(Token);
        using var server = WireMockServer.Start(new WireMockServerSettings { Urls = ["http://127.0.0.1:0"] });
        server.ReadStaticMappings(Recordings);

        var rows = Client(account: Account with { BaseUrl = new($"{server.Url}/api/") })
            .Issues(new() { SeriesWords = "tin harbor" });

        Assert.Equal(130, await rows.CountAsync(Token));
    }

    [Fact]
    public async Task A_secret_that_the_server_echoes_is_not_recorded()
    {
        Metron.Intercept = call =>
            Reply.Error(400, $"Bad header {call.Header("Authorization")}") with
            {
                Headers = new() { ["Set-Cookie"] = "session=1" },
            };

        var error = await Fails(ServiceFailure.Invalid, () => Ask(Client(Options with { RecordFolder = Recordings })));

        Assert.DoesNotMatch(
            $"{MetronGate.Token}|session",
            File.ReadAllText(Assert.Single(Directory.GetFiles(Recordings))) + error
        );
    }

    [Fact]
    public async Task A_request_that_was_not_recorded_and_a_broken_mapping_are_each_named()
    {
        Directory.CreateDirectory(Recordings);
        Assert.Contains(
            "GET /api/role/",
            (await Fails(ServiceFailure.Invalid, () => Ask(Client(Options with { ReplayFolder = Recordings })))).Message
        );

        File.WriteAllText(Path.Combine(Recordings, "broken.json"), "[]");
        Assert.Contains(
            "broken.json",
            (await Fails(ServiceFailure.Invalid, () => Ask(Client(Options with { ReplayFolder = Recordings })))).Message
        );
    }

    /// <summary>After a change to what is asked, <c>scripts/record</c> brings the recordings up to date.</summary>
    [Fact]
    public async Task The_committed_recordings_are_what_the_stand_in_answers()
    {
        await DemoRecorder.RecordAsync(Recordings);

        Assert.All(Directory.GetFiles(Recordings), file =>
            Assert.Equal(
                File.ReadAllText(file),
                File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "recordings", "metron", Path.GetFileName(file)))
            )
        );
    }
}
