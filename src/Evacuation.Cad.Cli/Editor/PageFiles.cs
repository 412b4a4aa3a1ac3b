using Evacuation.Cad.Files;
using Evacuation.Cad.Output;
using Microsoft.AspNetCore.Http;

namespace Evacuation.Cad.Cli;

/// <summary>A file of the editor's page.</summary>
internal sealed record PageFile(string Type, string Text)
{
    public Task WriteTo(HttpResponse response)
    {
        response.ContentType = $"{Type}; charset=utf-8";
        return response.WriteAsync(Text);
    }
}

/// <summary>The page's own files and the viewer's, all of which are built in.</summary>
internal static class PageFiles
{
    private const string OwnFolder = "Editor/Page/";

    private static readonly Dictionary<string, string> Types = new()
    {
        [".html"] = "text/html",
        [".css"] = "text/css",
        [".js"] = "text/javascript",
        [".svg"] = "image/svg+xml",
    };

    /// <summary>Null if there is none at that path.</summary>
    public static PageFile? Find(string? path)
    {
        string name = path is null or "/" ? "editor.html" : path[1..];
        if (!Types.TryGetValue(Path.GetExtension(name), out string? type))
            return null;
        if (ViewerFiles.Names.Contains(name))
            return new PageFile(type, Resources.Text(name));
        if (typeof(PageFiles).Assembly.GetManifestResourceStream(OwnFolder + name) is not { } stream)
            return null;

        using var reader = new StreamReader(stream);
        return new PageFile(type, reader.ReadToEnd());
    }
}
