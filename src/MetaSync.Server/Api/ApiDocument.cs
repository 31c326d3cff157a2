using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;

namespace MetaSync.Server.Api;

internal static class ApiDocument
{
    private static readonly Dictionary<string, string> Parameters = new()
    {
        ["q"] = "A query, as `metasync ls` takes it. It can name no path.",
        ["page"] = "The page of the list, counted from 1.",
        ["pageSize"] = $"From 1 to {Leafing.LargestSize}; by default {Leafing.UsualSize}.",
        ["readable"] = "Whether books that are missing or unreadable are left out.",
        ["count"] = "Whether the total is wanted even where it costs a look at every book.",
        ["series"] = "The id of a series, or of any of its books.",
        ["width"] = "A wider picture is made this many pixels wide.",
    };

    public static void Describe(OpenApiOptions options)
    {
        options.AddOperationTransformer(DescribeAsync);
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

    private static async Task DescribeAsync(
        OpenApiOperation operation,
        OpenApiOperationTransformerContext context,
        CancellationToken token
    )
    {
        foreach (var parameter in operation.Parameters ?? [])
        {
            parameter.Description ??= parameter is { Name: "page", In: ParameterLocation.Path }
                ? "The page of the book, counted from 1."
                : Parameters.GetValueOrDefault(parameter.Name ?? "");
        }

        var problem = await context.GetOrCreateSchemaAsync(typeof(ProblemDetails), null, token);
        (operation.Responses ??= [])["default"] = new OpenApiResponse
        {
            Description = "A problem document, whose detail names the cause",
            Content = new Dictionary<string, OpenApiMediaType>
            {
                ["application/problem+json"] = new() { Schema = problem },
            },
        };
    }
}
