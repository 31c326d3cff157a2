using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;

namespace MetaSync.Server.Api;

internal static class ApiDocument
{
    public static void Describe(OpenApiOptions options)
    {
        options.AddDocumentTransformer(
            (document, _, _) =>
            {
                document.Info = new()
                {
                    Title = "MetaSync",
                    Version = "1",
                    Description =
                        "Fields and routes may be added, and are never renamed. An error is a problem document.",
                };
                document.Components ??= new();
                document.Components.SecuritySchemes = new Dictionary<string, IOpenApiSecurityScheme>
                {
                    ["password"] = new OpenApiSecurityScheme { Type = SecuritySchemeType.Http, Scheme = "basic" },
                    ["token"] = new OpenApiSecurityScheme { Type = SecuritySchemeType.Http, Scheme = "bearer" },
                };
                document.Security =
                [
                    [],
                    .. document.Components.SecuritySchemes.Keys.Select(name => new OpenApiSecurityRequirement
                    {
                        [new(name, document)] = [],
                    }),
                ];
                return Task.CompletedTask;
            }
        );
    }
}
