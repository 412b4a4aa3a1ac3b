using System.Text.RegularExpressions;
using Evacuation.Cad.Batches;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Evacuation.Cad.Tests;

/// <summary>Holds the rules of docs/architecture.md.</summary>
public sealed partial class ArchitectureTests
{
    /// <summary>The files directly in a project's folder.</summary>
    private const string Top = "";
    private const int LongestLine = 120;

    /// <summary>Each project's folders. One may use only those before it.</summary>
    private static readonly Dictionary<string, string[]> Order = new()
    {
        ["Evacuation.Cad"] =
        [
            "Geometry",
            "Problems",
            "Files",
            "Settings",
            "Elements",
            "Sources",
            "Snapping",
            "Model",
            "Modelling",
            "Stacking",
            "Codes",
            "People",
            "Planning",
            "Assessment",
            "Signage",
            "Results",
            "Advising",
            "Output",
            Top,
            "Batches",
            "Editing",
        ],
        ["Evacuation.Engine"] =
        [
            "Floors",
            "Annealing",
            "Regions",
            "Bounds",
            "Plans",
            "Text",
            "Exact",
            "Constructions",
            "NonConfluent",
            "Hydraulic",
            "TwoExits",
            "Confluent",
        ],
        ["Evacuation.Dxf"] = [Top, "Geometry", "Tags", "Entities", "Document", "Reading", "Flattening", "Writing"],
        ["Evacuation.Ifc"] = [Top, "Step", "Solids", "Shapes", "Model"],
    };

    [Theory]
    [InlineData("Evacuation.Cad")]
    [InlineData("Evacuation.Engine")]
    [InlineData("Evacuation.Dxf")]
    [InlineData("Evacuation.Ifc")]
    public void Folders_depend_one_way(string project)
    {
        IEnumerable<string> folders = SourceTree
            .Files.Where(file => ProjectOf(file.FilePath) == project)
            .Select(file => FolderOf(file.FilePath));
        Assert.Equal(Order[project].Order(), folders.Distinct().Order());
        Assert.Empty(Backward(SourceTree.Uses, project));
    }

    [Fact]
    public void A_use_that_runs_backward_is_found_even_through_a_constant()
    {
        SyntaxTree[] files =
        [
            CSharpSyntaxTree.ParseText("class Low { int Size => High.Size; }", path: "Evacuation.Cad/Model/Low.cs"),
            CSharpSyntaxTree.ParseText(
                "class High : Low { public const int Size = 1; }",
                path: "Evacuation.Cad/Output/High.cs"
            ),
        ];
        Assert.Equal("High", Assert.Single(Backward(SourceTree.UsesAmong(files), "Evacuation.Cad")).Type);
    }

    [Fact]
    public void Only_the_drawing_source_and_the_outputs_know_the_DXF_format()
    {
        string[] allowed =
        [
            "Evacuation.Cad/Sources/Drawings/",
            "Evacuation.Cad/Output/",
            "Evacuation.Cad/Batches/",
            "Evacuation.Cad/Editing/Views/",
            "Evacuation.Dxf/",
        ];
        List<Use> ofDxf = [.. SourceTree.Uses.Where(use => ProjectOf(use.To) == "Evacuation.Dxf")];
        Assert.Contains(ofDxf, use => IsBelow(use.From, allowed[0]));
        Assert.DoesNotContain(ofDxf, use => !IsBelow(use.From, allowed));
    }

    [Fact]
    public void Only_the_model_source_knows_the_IFC_format()
    {
        List<Use> ofIfc = [.. SourceTree.Uses.Where(use => ProjectOf(use.To) == "Evacuation.Ifc")];
        Assert.Contains(ofIfc, use => IsBelow(use.From, "Evacuation.Cad/Sources/Models/"));
        Assert.DoesNotContain(ofIfc, use => !IsBelow(use.From, "Evacuation.Cad/Sources/Models/", "Evacuation.Ifc/"));
    }

    [Theory]
    [InlineData("Sources/Models/", "Sources/Drawings/")]
    [InlineData("Sources/Hosts/", "Sources/Drawings/")]
    [InlineData("Snapping/", "Sources/")]
    [InlineData("Model/", "Sources/")]
    [InlineData("Modelling/", "Sources/")]
    [InlineData("People/", "Modelling/")]
    [InlineData("Planning/", "Modelling/")]
    [InlineData("Signage/", "Modelling/")]
    [InlineData("Output/", "Modelling/")]
    public void A_stage_sees_the_results_before_it_and_not_how_they_were_made(string stage, string hidden)
    {
        List<Use> uses = [.. SourceTree.Uses.Where(use => IsBelow(use.From, $"Evacuation.Cad/{stage}"))];
        Assert.NotEmpty(uses);
        Assert.DoesNotContain(uses, use => IsBelow(use.To, $"Evacuation.Cad/{hidden}"));
    }

    [Theory]
    [InlineData("Evacuation.Cad.Cli")]
    [InlineData("Cake.Evacuation")]
    public void A_front_end_reaches_into_no_stage(string project)
    {
        string[] allowed = ["Problems", "Files", "Settings", "Results", "Output", Top, "Batches", "Editing"];
        List<Use> uses =
        [
            .. SourceTree.Uses.Where(use => ProjectOf(use.From) == project && ProjectOf(use.To) == "Evacuation.Cad"),
        ];
        Assert.Contains(uses, use => use.Type == nameof(Batch));
        Assert.DoesNotContain(uses, use => !allowed.Contains(FolderOf(use.To)));
    }

    [Fact]
    public void No_stage_names_an_option_of_the_command()
    {
        string[] wording =
        [
            "Problems/Terms.cs",
            "Problems/Remedies.cs",
            "Output/ConsoleSummary.cs",
            "Output/SettingsTemplate.cs",
            "Batches/",
        ];
        List<string> naming =
        [
            .. from file in SourceTree.Files
            where ProjectOf(file.FilePath) == "Evacuation.Cad"
            where file.GetRoot().DescendantTokens().Any(token => OptionOrCommand().IsMatch(token.Text))
            select file.FilePath["Evacuation.Cad/".Length..],
        ];
        Assert.Contains("Problems/Remedies.cs", naming);
        Assert.DoesNotContain(naming, path => !IsBelow(path, wording));
    }

    /// <summary>The formatter leaves comments and strings as they are.</summary>
    [Theory]
    [InlineData("src")]
    [InlineData("tests")]
    public void No_line_is_longer_than_120_columns(string folder)
    {
        IEnumerable<string> tooLong =
            from file in SourceTree.Parse(folder)
            from line in file.GetText().Lines
            where line.Span.Length > LongestLine
            select $"{file.FilePath}:{line.LineNumber + 1}";
        Assert.Empty(tooLong);
    }

    private static IEnumerable<Use> Backward(IEnumerable<Use> uses, string project)
    {
        return uses.Where(use =>
            ProjectOf(use.From) == project && ProjectOf(use.To) == project && Rank(use.To) > Rank(use.From)
        );

        int Rank(string path) => Array.IndexOf(Order[project], FolderOf(path));
    }

    private static string ProjectOf(string path) => path.Split('/')[0];

    private static string FolderOf(string path) => path.Split('/') is [_, var folder, _, ..] ? folder : Top;

    private static bool IsBelow(string path, params string[] starts) =>
        starts.Any(start => path.StartsWith(start, StringComparison.Ordinal));

    [GeneratedRegex("(^|[ \"])--[a-z]|'evac ")]
    private static partial Regex OptionOrCommand();
}
