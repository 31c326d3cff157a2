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
    public void The_public_API_is_the_one_approved(string package) =>
        Repository.AssertApproved(
            $"src/{package}/PublicApi.txt",
            Assembly.Load(package).GeneratePublicApi(Options).ReplaceLineEndings("\n") + "\n"
        );
}
