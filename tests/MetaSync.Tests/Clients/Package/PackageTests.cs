using System.Reflection;
using MetaSync.Clients;
using MetaSync.Clients.ComicVine;
using MetaSync.Clients.Metron;
using MetaSync.Clients.OpenLibrary;
using MetaSync.Http;
using MetaSync.Testing.OpenLibrary;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;

namespace MetaSync.Tests.Clients.Package;

public sealed class PackageTests : BenchTest
{
    [Fact]
    public void A_profile_does_not_give_its_secret_back() =>
        Assert.Null(typeof(ServiceProfile).GetProperty(nameof(ServiceProfile.Authorization)).GetGetMethod());

    private readonly OpenLibraryStandIn _books;

    public PackageTests() => _books = Bench.Use(new OpenLibraryStandIn(Clock));

    [Fact]
    public async Task The_example_on_the_page_is_the_one_compiled_here_and_prints_what_the_page_says()
    {
        Data.AddRun("Saga", 2012, 3);
        _books.Data.AddBook("Fantastic Mr. Fox", "Roald Dahl").Isbn = "9780140328721";
        using var output = new StringWriter { NewLine = "\n" };

        await Example.RunAsync(Services(), MetronGate.Token, output);

        var page = Repository.Read("docs/clients.md");
        var code = Repository.Read("tests/MetaSync.Tests/Clients/Package/Example.cs");
        Assert.Contains($"```csharp\n{code.Replace($"namespace {typeof(Example).Namespace};\n\n", "")}```", page);
        Assert.Contains($"```text\n{output}```", page);
    }

    [Fact]
    public async Task Two_containers_share_one_quota_and_wait_by_the_containers_clock()
    {
        foreach (var expected in new[] { 179, 178 })
        {
            await using var provider = Services().AddOpenLibrary().BuildServiceProvider();
            await provider.GetRequiredService<OpenLibraryClient>().GetWorkAsync("OL1W", TestHost.Token);

            var quota = provider.GetRequiredKeyedService<Pipeline>(typeof(OpenLibraryClient)).Quota;
            Assert.Equal(expected, Assert.Single(quota.Windows()).Remaining);
        }

        Assert.Equal(TimeSpan.FromSeconds(1), Clock.Elapsed);
        Assert.Matches(@"^\S+/[0-9.]+ MetaSync\.Clients/[0-9.]+$", _books.Log[0].Call.Header("User-Agent"));
    }

    [Fact]
    public void Every_client_can_be_registered_on_a_pipeline_of_its_own()
    {
        using var provider = Services()
            .AddMetron(options => options.Token = MetronGate.Token)
            .AddComicVine(options => (options.BaseUrl, options.ApiKey) = (Address("ComicVine"), "a key"))
            .AddGcd(options => options.BaseUrl = Address("Gcd"))
            .AddAniList(options => options.BaseUrl = Address("AniList"))
            .AddMangaDex(options => options.BaseUrl = Address("MangaDex"))
            .AddMangaUpdates(options => options.BaseUrl = Address("MangaUpdates"))
            .AddOpenLibrary()
            .AddKomga(options => (options.BaseUrl, options.ApiKey) = (Address("Komga"), "a key"))
            .AddKavita(options => (options.BaseUrl, options.ApiKey) = (Address("Kavita"), "a key"))
            .BuildServiceProvider();

        var clients = typeof(ServiceOptions)
            .Assembly.GetExportedTypes()
            .Where(type => type.Name.EndsWith("Client", StringComparison.Ordinal))
            .ToList();

        Assert.All(clients, client => Assert.IsType(client, provider.GetService(client)));
        Assert.Equal(
            clients.Count,
            clients
                .Select(client => provider.GetRequiredKeyedService<Pipeline>(client).Client.BaseAddress)
                .Distinct()
                .Count()
        );

        Uri Address(string service) => new($"{_books.BaseUrl}{service}/");
    }

    [Fact]
    public async Task A_service_added_twice_has_one_client_with_all_its_options()
    {
        await using var provider = Services()
            .AddMetron(options => options.Token = MetronGate.Token)
            .AddMetron(options => options.RequestsPerDay = 7)
            .ConfigureMetaSyncPipeline(pipeline => pipeline with { UserAgent = "Shelf/2" })
            .ConfigureMetaSyncPipeline(pipeline => pipeline with { UserAgent = $"{pipeline.UserAgent} (nightly)" })
            .BuildServiceProvider();

        Assert.Equal(7, provider.GetRequiredKeyedService<Pipeline>(typeof(MetronClient)).Quota.Windows()[1].Limit);
        await Assert.Single(provider.GetServices<MetronClient>()).Roles().PageAsync(1, TestHost.Token);
        Assert.Equal("Shelf/2 (nightly)", Assert.Single(Metron.Log).Call.Header("User-Agent"));
    }

    [Theory]
    [InlineData(null)]
    [InlineData(" ")]
    public void A_client_that_lacks_its_credentials_is_refused_before_any_request(string secret)
    {
        using var provider = Services()
            .AddMetron(options => options.Token = secret)
            .AddComicVine(options => options.ApiKey = secret)
            .BuildServiceProvider();

        Assert.Contains("Set MetronOptions.Token", Refusal<MetronClient>());
        Assert.Contains("Set ComicVineOptions.ApiKey", Refusal<ComicVineClient>());

        string Refusal<T>() => Assert.Throws<OptionsValidationException>(() => provider.GetService<T>()).Message;
    }

    [Fact]
    public void No_services_options_print_a_secret()
    {
        var secrets = (
            from type in typeof(ServiceOptions).Assembly.GetExportedTypes()
            where type.IsSubclassOf(typeof(ServiceOptions))
            from property in type.GetProperties()
            where property.Name is "Token" or "Password" or "ApiKey"
            select (Options: (ServiceOptions)Activator.CreateInstance(type), Property: property)
        ).ToList();

        Assert.NotEmpty(secrets);
        Assert.All(secrets, secret =>
        {
            secret.Property.SetValue(secret.Options, "open-sesame");
            Assert.DoesNotContain("open-sesame", $"{secret.Options} {secret.Options.ToProfile()}");
        });
    }

    [Fact]
    public void A_program_of_any_name_makes_a_valid_user_agent() =>
        Assert.StartsWith(
            "B-cher-Regal/2.1.0 MetaSync.Clients/",
            PipelineDefaults.UserAgent(new AssemblyName { Name = "Bücher Regal", Version = new(2, 1, 0, 0) })
        );

    private IServiceCollection Services() =>
        new ServiceCollection()
            .AddSingleton<TimeProvider>(Clock)
            .ConfigureMetaSyncPipeline(pipeline => pipeline with { StateFolder = Bench.Home })
            .PostConfigure<MetronOptions>(options => options.BaseUrl = new(Metron.BaseUrl))
            .PostConfigure<OpenLibraryOptions>(options => options.BaseUrl = new(_books.BaseUrl));
}
