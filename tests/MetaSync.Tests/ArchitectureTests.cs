using System.Reflection;
using MetaSync.Catalog.Storage;
using MetaSync.Catalog.Storage.Sqlite;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Migrations;

namespace MetaSync.Tests;

public sealed class ArchitectureTests
{
    [Theory]
    [InlineData("Core")]
    [InlineData("Http")]
    [InlineData("Formats", "Core")]
    [InlineData("Clients", "Http")]
    [InlineData("Sources", "Core", "Clients", "Http")]
    [InlineData("Sites", "Core", "Http")]
    [InlineData("Catalog", "Core", "Formats")]
    [InlineData("Server", "Catalog", "Core", "Formats")]
    [InlineData("Tui", "Catalog", "Core", "Formats")]
    public void A_project_uses_only_the_projects_below_it(string project, params string[] allowed)
    {
        var ours = Assembly
            .Load($"MetaSync.{project}")
            .GetReferencedAssemblies()
            .Select(reference => reference.Name)
            .Where(name => name.StartsWith("MetaSync", StringComparison.OrdinalIgnoreCase));

        Assert.Subset(allowed.Select(name => $"MetaSync.{name}").ToHashSet(), ours.ToHashSet());
    }

    [Fact]
    public void Core_uses_no_network_and_no_package_but_the_template_engine() =>
        Assert.All(Assembly.Load("MetaSync.Core").GetReferencedAssemblies(), reference =>
            Assert.Matches(@"^(Fluid|Parlot|System\.(?!Net|IO|Console|Data))", reference.Name)
        );

    [Fact]
    public void The_migrations_describe_the_whole_model()
    {
        using var catalog = new CatalogContext(SqliteCatalog.Options(":memory:"));

        Assert.False(catalog.Database.HasPendingModelChanges());
    }

    [Fact]
    public void A_new_catalog_is_made_by_the_script_of_all_migrations()
    {
        using var catalog = new CatalogContext(SqliteCatalog.Options(":memory:"));

        Assert.Equal(
            catalog.GetService<IMigrator>().GenerateScript().ReplaceLineEndings().Trim(),
            SqliteCatalog.CreationScript().ReplaceLineEndings().Trim()
        );
    }

    [Fact]
    public void The_test_host_refuses_every_address_but_loopback()
    {
        using var socket = MetaSync.Http.Pipeline.Socket();

        Assert.True(socket is { UseProxy: true, Proxy: null });
        Assert.True(HttpClient.DefaultProxy.IsBypassed(new("http://127.0.0.1:5000/")));
        Assert.Throws<InvalidOperationException>(() =>
            HttpClient.DefaultProxy.IsBypassed(new("https://metron.example/"))
        );
    }
}
