using MetaSync.Clients.Metron;
using MetaSync.Clients.OpenLibrary;
using Microsoft.Extensions.DependencyInjection;

namespace MetaSync.Tests.Clients.Package;

internal static class Example
{
    public static async Task RunAsync(IServiceCollection services, string metronToken, TextWriter output)
    {
        services.AddMetron(options => options.Token = metronToken);
        services.AddOpenLibrary();
        services.ConfigureMetaSyncPipeline(pipeline => pipeline with { LongestWait = TimeSpan.FromMinutes(5) });
        await using var provider = services.BuildServiceProvider();

        var metron = provider.GetRequiredService<MetronClient>();
        await foreach (var issue in metron.Issues(new() { SeriesName = "Saga", CoverYear = 2012 }).Take(2))
        {
            output.WriteLine($"{issue.Series.Name} #{issue.Number}");
        }

        var books = provider.GetRequiredService<OpenLibraryClient>();
        foreach (var (isbn, edition) in await books.FindSummariesAsync(["9780140328721"]))
        {
            output.WriteLine($"{isbn} is {edition.Title}, by {edition.Authors[0].Name}");
        }
    }
}
