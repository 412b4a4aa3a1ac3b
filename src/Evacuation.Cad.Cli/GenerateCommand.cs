using System.CommandLine;
using Evacuation.Cad.Export;
using Evacuation.Cad.Files;
using Evacuation.Engine;

namespace Evacuation.Cad.Cli;

/// <summary><c>evac generate</c>: writes floors whose optima are known by proof.</summary>
internal sealed class GenerateCommand : Command
{
    private readonly Option<string> file = new("--out")
    {
        Description = "Write to this file and not to standard output: a drawing if its name ends in .dxf.",
        HelpName = "file",
        Recursive = true,
    };
    private readonly Terminal terminal;

    public GenerateCommand(Terminal terminal)
        : base("generate", "Write a floor whose optimum is known, as a text grid or a DXF drawing.")
    {
        this.terminal = terminal;
        Add(file);
        var numbers = new Argument<int[]>("number")
        {
            Description = "The numbers to divide into two equal halves.",
            Arity = ArgumentArity.OneOrMore,
        };
        var exits = new Option<int>("--exits")
        {
            Description = "The number of teeth, each with an exit.",
            HelpName = "k",
            DefaultValueFactory = _ => 2,
        };
        var size = new Option<int>("--size")
        {
            Description = "The tail has m times k cells.",
            HelpName = "m",
            DefaultValueFactory = _ => 40,
        };
        var count = new Option<int>("--count")
        {
            Description = "The number of trominoes.",
            HelpName = "n",
            DefaultValueFactory = _ => 20,
        };
        var seed = new Option<int>("--seed")
        {
            Description = "Chooses the tiling.",
            HelpName = "n",
            DefaultValueFactory = _ => 1,
        };
        AddFamily(
            new Command(
                "partition",
                "Two exits that can share the floor equally exactly when the numbers can be halved."
            )
            {
                numbers,
            },
            parsed => Constructions.Partition(parsed.GetRequiredValue(numbers))
        );
        AddFamily(
            new Command("comb", "A comb that takes 2mk + 2 steps with fixed signs and mk + m + 2 without.")
            {
                exits,
                size,
            },
            parsed => Constructions.Comb(parsed.GetValue(exits), parsed.GetValue(size))
        );
        AddFamily(
            new Command(
                "short-comb",
                "A comb with shorter teeth, where fixed signs cost up to 2 - 1/k times the steps."
            )
            {
                exits,
                size,
            },
            parsed => Constructions.ShortComb(parsed.GetValue(exits), parsed.GetValue(size))
        );
        AddFamily(
            new Command(
                "trominoes",
                "A floor tiled by right trominoes with one exit each, which empties in three steps."
            )
            {
                count,
                seed,
            },
            parsed => Constructions.Trominoes(parsed.GetValue(count), parsed.GetValue(seed))
        );
    }

    private static string Build(Func<ParseResult, string> construct, ParseResult parsed)
    {
        try
        {
            return construct(parsed);
        }
        catch (ArgumentException fault)
        {
            throw new BadInputException(fault.Message, fault);
        }
    }

    private void AddFamily(Command family, Func<ParseResult, string> construct)
    {
        family.SetAction(parsed => Write(Build(construct, parsed), parsed.GetValue(file)));
        Add(family);
    }

    private void Write(string grid, string? path)
    {
        if (path is null)
        {
            terminal.Out.Write(grid);
            return;
        }

        if (Path.GetFileName(path) is "" || Directory.Exists(path))
        {
            throw new BadInputException(
                $"--out takes the name of a file, such as floor.txt or floor.dxf, not '{path}'."
            );
        }

        Action<Stream> write = Path.GetExtension(path).Equals(".dxf", StringComparison.OrdinalIgnoreCase)
            ? stream => GridDrawing.Write(TextGrid.Parse(grid).Floor, stream)
            : OutputFiles.Text(grid);
        OutputFiles.Write(Path.GetDirectoryName(Path.GetFullPath(path))!, (Path.GetFileName(path), write));
    }
}
