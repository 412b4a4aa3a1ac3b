using System.CommandLine;
using Evacuation.Cad.Files;
using Evacuation.Cad.Output;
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
    private readonly ForceOption force = new() { Recursive = true };
    private readonly Argument<int[]> numbers = new("number")
    {
        Description = "The numbers to divide into two equal halves.",
        Arity = ArgumentArity.OneOrMore,
    };
    private readonly Argument<string> formula = new("formula")
    {
        Description = "A text file in which V is a variable, C a clause, - and | are wires, and + is a turn.",
    };
    private readonly Option<int> exits = Number("--exits", "k", "The number of teeth, each with an exit.", usual: 2);
    private readonly Option<int> size = Number("--size", "m", "The tail has m times k cells.", usual: 40);
    private readonly Option<int> count = Number("--count", "n", "The number of trominoes.", usual: 20);
    private readonly Option<int> seed = Number("--seed", "n", "Chooses the tiling.", usual: 1);
    private readonly Terminal terminal;

    public GenerateCommand(Terminal terminal)
        : base("generate", "Write a floor whose optimum is known, as a text grid or a DXF drawing.")
    {
        this.terminal = terminal;
        Add(file);
        Add(force);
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
        AddOneInThree();
    }

    private static Option<int> Number(string name, string letter, string description, int usual) =>
        new(name)
        {
            Description = description,
            HelpName = letter,
            DefaultValueFactory = _ => usual,
        };

    private static string Build(Func<ParseResult, string> construct, ParseResult parsed)
    {
        try
        {
            return construct(parsed);
        }
        catch (ArgumentException fault)
        {
            throw Refusal.OfOption(fault.Message, fault);
        }
    }

    private void AddFamily(Command family, Func<ParseResult, string> construct)
    {
        family.SetAction(parsed => Write(Build(construct, parsed), parsed));
        Add(family);
    }

    private void AddOneInThree()
    {
        var family = new Command(
            "one-in-three",
            "A floor that empties in three steps exactly when a formula can have one true variable in each clause."
        )
        {
            formula,
        };
        family.SetAction(parsed => InputLoop.Run([parsed.GetRequiredValue(formula)], terminal, json: false, path =>
            {
                if (GridFiles.HasExtension(parsed.GetValue(file) ?? "", ".dxf"))
                    throw Refusal.OfOption($"This floor's exits lead into closed courts, so it cannot be a drawing.");
                Write(Build(_ => GridFiles.Read(path, Constructions.OneInThree), parsed), parsed);
                return ExitStatus.Done;
            }));
        Add(family);
    }

    private void Write(string grid, ParseResult parsed)
    {
        if (parsed.GetValue(file) is not { } path)
        {
            terminal.Out.Write(grid);
            return;
        }

        string name = Path.GetFileName(path);
        if (name.Length == 0 || Directory.Exists(path))
            throw Refusal.OfOption($"--out takes the name of a file, such as floor.txt or floor.dxf, not '{path}'.");

        OutputFile output = GridFiles.HasExtension(path, ".dxf")
            ? new OutputFile(name, ElementDrawing.Mark, stream => GridDrawing.Write(TextGrid.Parse(grid).Floor, stream))
            : OutputFile.OfText(name, GridMarks.Generated, grid);
        OutputFiles.Write(Path.GetDirectoryName(Path.GetFullPath(path))!, [output], parsed.GetValue(force));
    }
}
