using System.Reflection;
using PublicApiGenerator;

namespace MetaSync.Tests.Clients.Package;

public sealed class PublicApiTests
{
    private static readonly ApiGeneratorOptions Options = new()
    {
        IncludeAssemblyAttributes = false,
        DenyNamespacePrefixes = ["Refit"],
        // It holds a name of the compiler's, which changes with any private member.
        ExcludeAttributes = ["System.Runtime.CompilerServices.AsyncIteratorStateMachineAttribute"],
    };

    [Theory]
    [InlineData("MetaSync.Clients")]
    [InlineData("MetaSync.Http")]
    public void The_public_API_is_the_one_approved(string package)
    {
        var file = $"src/{package}/PublicApi.txt";
        var present = Assembly.Load(package).GeneratePublicApi(Options).ReplaceLineEndings("\n") + "\n";
        if (Environment.GetEnvironmentVariable("METASYNC_APPROVE_API") is not null)
        {
            File.WriteAllText(Repository.PathOf(file), present);
        }

        Assert.True(
            Repository.Read(file) == present,
            $"The public API differs from {file}. Run scripts/approve-api, and review the change with git diff."
        );
    }
}
