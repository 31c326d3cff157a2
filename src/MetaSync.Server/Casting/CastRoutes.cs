using MetaSync.Core;
using MetaSync.Core.Text;
using MetaSync.Server.Guarding;
using Microsoft.AspNetCore.Http.HttpResults;

namespace MetaSync.Server.Casting;

internal sealed record FoundRenderer(string Name, string Url);

internal sealed record FoundRenderers(IReadOnlyList<FoundRenderer> Items);

/// <param name="Renderer">An address, discovered or typed.</param>
/// <param name="Book">Its id.</param>
internal sealed record CastPage(string Renderer, string Book, int Page);

internal static class CastRoutes
{
    public static void Map(RouteGroupBuilder api)
    {
        api.MapGet("/renderers", DiscoverAsync).WithSummary("The DLNA renderers that answer a search");
        api.MapPut("/cast", ShowAsync)
            .Produces(StatusCodes.Status204NoContent)
            .WithSummary("Shows a page on a renderer. It stores no progress");
        api.MapDelete("/cast", StopAsync).WithSummary("Stops casting");
    }

    private static async Task<FoundRenderers> DiscoverAsync(Shelves shelves, CancellationToken token)
    {
        var found = await new RendererFinder(shelves.Host.Casting).DiscoverAsync(token);
        return new(found.ConvertAll(each => new FoundRenderer(each.Name, each.Address.AbsoluteUri)));
    }

    private static async Task ShowAsync(CastPage wanted, HttpContext http, Shelves shelves, CastRemote remote)
    {
        var book = wanted.Book.AsInteger() ?? throw new UsageException($"{wanted.Book} is no book's id.");
        var token = http.RequestAborted;
        try
        {
            await remote.ShowAsync(
                wanted.Renderer.Trim() is [_, ..] address ? address : throw new UsageException("renderer is empty."),
                () => Slide.OfAsync(shelves, book, wanted.Page, token),
                token
            );
            http.Response.StatusCode = StatusCodes.Status204NoContent;
        }
        catch (CastException error)
        {
            var status =
                error.Trouble is CastTrouble.Away
                    ? StatusCodes.Status503ServiceUnavailable
                    : StatusCodes.Status502BadGateway;
            await Problems.WriteAsync(http, status, error.Message);
        }
    }

    private static async Task<NoContent> StopAsync(CastRemote remote)
    {
        await remote.StopAsync();
        return TypedResults.NoContent();
    }
}
