using MetaSync.Testing.Sites;
using Microsoft.Playwright;

namespace MetaSync.Tests.Server.Web;

/// <summary>One real Chromium for all tests of the web reader.</summary>
public sealed class SharedBrowser : IAsyncLifetime
{
    private IPlaywright _driver;

    /// <summary>Null on a machine without it.</summary>
    public IBrowser Chromium { get; private set; }

    public async ValueTask InitializeAsync()
    {
        if (Machine.Find("chromium") is { } program)
        {
            _driver = await Playwright.CreateAsync();
            Chromium = await _driver.Chromium.LaunchAsync(
                new() { ExecutablePath = program, Args = [Machine.LoopbackOnlyRule, "--no-sandbox"] }
            );
        }
    }

    public async ValueTask DisposeAsync()
    {
        await (Chromium?.CloseAsync() ?? Task.CompletedTask);
        _driver?.Dispose();
    }
}

[CollectionDefinition(nameof(InBrowser))]
public sealed class InBrowser : ICollectionFixture<SharedBrowser>;
