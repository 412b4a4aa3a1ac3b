using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Evacuation.Cad.Tests;

/// <summary>A file's use of a type that another declares. Paths start below src, and have forward slashes.</summary>
internal sealed record Use(string From, string To, string Type);

/// <summary>
/// The product's source, compiled as one, so that every name can be traced to the file that declares it.
/// </summary>
internal static class SourceTree
{
    private const string ImplicitUsings = """
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        global using System.Threading;
        global using System.Threading.Tasks;
        """;

    private static readonly Lazy<IReadOnlyList<Use>> AllUses = new(() => UsesAmong(Parse("src")));

    public static IReadOnlyList<SyntaxTree> Files { get; } = Parse("src");

    public static IReadOnlyList<Use> Uses => AllUses.Value;

    public static List<SyntaxTree> Parse(string folder)
    {
        string start = Path.Combine(Checkout.Root, folder);
        return
        [
            .. from path in Directory.EnumerateFiles(start, "*.cs", SearchOption.AllDirectories)
            let name = Path.GetRelativePath(start, path).Replace('\\', '/')
            select CSharpSyntaxTree.ParseText(File.ReadAllText(path), path: name),
        ];
    }

    public static IReadOnlyList<Use> UsesAmong(IReadOnlyList<SyntaxTree> files)
    {
        string[] assemblies = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator);
        IEnumerable<MetadataReference> libraries =
            from path in assemblies
            where !Path.GetFileName(path).Contains("Evacuation", StringComparison.Ordinal)
            select MetadataReference.CreateFromFile(path);
        var compilation = CSharpCompilation.Create(
            "All",
            [.. files, CSharpSyntaxTree.ParseText(ImplicitUsings)],
            libraries
        );
        return [.. files.AsParallel().SelectMany(file => UsesIn(compilation.GetSemanticModel(file))).Distinct()];
    }

    private static IEnumerable<Use> UsesIn(SemanticModel model)
    {
        foreach (SimpleNameSyntax name in model.SyntaxTree.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>())
        {
            if (name.Ancestors().OfType<UsingDirectiveSyntax>().Any())
                continue;

            ISymbol? symbol = model.GetSymbolInfo(name).Symbol;
            INamedTypeSymbol? type = symbol as INamedTypeSymbol ?? symbol?.ContainingType;
            if (type is { IsTupleType: false, IsAnonymousType: false, DeclaringSyntaxReferences: [var declared, ..] })
                yield return new Use(model.SyntaxTree.FilePath, declared.SyntaxTree.FilePath, type.Name);
        }
    }
}
