namespace Inventory.Tests.LifeCycle;

/// <summary>Section 8 of ICF Consulting (2005), as printed.</summary>
internal static class CanadaExhibits
{
    public const string WithSinks = """
        newsprint -2.75 NA -0.49 -0.05 -1.22 -1.13 -1.36 -1.36
        fine-paper -3.20 NA -0.34 -0.04 1.18 1.71 0.31 0.28
        cardboard -3.26 NA -0.32 -0.04 0.29 0.75 -0.48 -0.51
        other-paper -3.27 NA -0.23 -0.04 0.71 1.19 -0.07 -0.10
        aluminum -6.49 NA 0.01 0.01 0.01 0.01 0.01 0.01
        steel -1.18 NA 0.01 -1.03 0.01 0.01 0.01 0.01
        copper-wire -4.10 NA 0.01 0.01 0.01 0.01 0.01 0.01
        glass -0.10 NA 0.01 0.01 0.01 0.01 0.01 0.01
        hdpe -2.27 NA 0.01 2.89 0.01 0.01 0.01 0.01
        pet -3.63 NA 0.01 2.17 0.01 0.01 0.01 0.01
        other-plastic -1.80 NA 0.01 2.67 0.01 0.01 0.01 0.01
        food-scraps NA -0.24 -0.10 0.02 0.80 1.14 0.23 0.21
        yard-trimmings NA -0.24 -0.15 0.01 -0.33 -0.17 -0.60 -0.61
        white-goods -1.46 NA 0.01 -0.26 0.01 0.01 0.01 0.01
        personal-computers -1.60 NA 0.01 0.41 0.01 0.01 0.01 0.01
        televisions -0.23 NA 0.01 0.75 0.01 0.01 0.01 0.01
        microwaves -1.27 NA 0.01 -0.55 0.01 0.01 0.01 0.01
        vcrs -0.95 NA 0.01 0.15 0.01 0.01 0.01 0.01
        tires -3.29 NA 0.01 -0.49 0.01 0.01 0.01 0.01
        """;

    public const string WithoutSinks = """
        newsprint -0.30 NA -0.38 -0.05 0.23 0.32 0.09 0.08
        fine-paper -0.36 NA -0.22 -0.04 1.35 1.88 0.48 0.45
        cardboard -0.21 NA -0.20 -0.04 1.19 1.66 0.43 0.40
        other-paper -0.25 NA -0.12 -0.04 1.22 1.70 0.44 0.40
        aluminum -6.49 NA 0.13 0.01 0.01 0.01 0.01 0.01
        steel -1.18 NA 0.13 -1.03 0.01 0.01 0.01 0.01
        copper-wire -4.10 NA 0.13 0.01 0.01 0.01 0.01 0.01
        glass -0.10 NA 0.13 0.01 0.01 0.01 0.01 0.01
        hdpe -2.27 NA 0.13 2.89 0.01 0.01 0.01 0.01
        pet -3.63 NA 0.13 2.17 0.01 0.01 0.01 0.01
        other-plastic -1.80 NA 0.13 2.67 0.01 0.01 0.01 0.01
        food-scraps NA 0.02 0.02 0.02 0.89 1.23 0.32 0.30
        yard-trimmings NA 0.02 -0.04 0.01 0.43 0.59 0.16 0.15
        white-goods -1.46 NA 0.13 -0.26 0.01 0.01 0.01 0.01
        personal-computers -1.60 NA 0.13 0.41 0.01 0.01 0.01 0.01
        televisions -0.23 NA 0.13 0.75 0.01 0.01 0.01 0.01
        microwaves -1.27 NA 0.13 -0.55 0.01 0.01 0.01 0.01
        vcrs -0.95 NA 0.13 0.15 0.01 0.01 0.01 0.01
        tires -3.29 NA 0.13 -0.49 0.01 0.01 0.01 0.01
        """;

    public const string AgainstLandfillWithSinks = """
        newsprint -1.53 NA 0.72 1.16
        fine-paper -4.38 NA -1.52 -1.22
        cardboard -3.54 NA -0.60 -0.33
        other-paper -3.98 NA -0.95 -0.75
        aluminum -6.51 NA -0.00 -0.00
        steel -1.20 NA -0.00 -1.04
        copper-wire -4.11 NA -0.00 -0.00
        glass -0.12 NA -0.00 -0.00
        hdpe -2.29 NA -0.00 2.87
        pet -3.64 NA -0.00 2.15
        other-plastic -1.82 NA -0.00 2.65
        food-scraps NA -1.04 -0.90 -0.78
        yard-trimmings NA 0.09 0.18 0.34
        white-goods -1.48 NA -0.00 -0.27
        personal-computers -1.61 NA -0.00 0.40
        televisions -0.24 NA -0.00 0.73
        microwaves -1.28 NA -0.00 -0.56
        vcrs -0.97 NA -0.00 0.14
        tires -3.31 0.00 -0.00 -0.50
        """;

    public const string AgainstLandfillWithoutSinks = """
        newsprint -0.53 NA -0.34 -0.28
        fine-paper -1.71 NA -1.69 -1.39
        cardboard -1.41 NA -1.42 -1.23
        other-paper -1.47 NA -1.44 -1.26
        aluminum -6.51 NA -0.00 -0.00
        steel -1.20 NA -0.00 -1.04
        copper-wire -4.11 NA -0.00 -0.00
        glass -0.12 NA -0.00 -0.00
        hdpe -2.29 NA -0.00 2.87
        pet -3.64 NA -0.00 2.15
        other-plastic -1.82 NA -0.00 2.65
        food-scraps NA -0.86 -0.98 -0.87
        yard-trimmings NA -0.41 -0.42 -0.42
        white-goods -1.48 NA -0.00 -0.27
        personal-computers -1.61 NA -0.00 0.40
        televisions -0.24 NA -0.00 0.73
        microwaves -1.28 NA -0.00 -0.56
        vcrs -0.97 NA -0.00 0.14
        tires -3.31 NA -0.00 -0.50
        """;

    public const string Energy = """
        newsprint -6.33 -0.78 -2.62 0.11 0.15 0.15 -0.00
        fine-paper -15.87 -2.49 -2.23 -0.06 0.15 0.15 -0.78
        cardboard -8.56 -1.71 -2.31 -0.04 0.15 0.15 -0.67
        other-paper -9.49 -1.66 -2.25 -0.04 0.15 0.15 -0.68
        aluminum -87.22 0.11 0.22 0.15 0.15 0.15 0.15
        steel -12.47 0.11 -10.82 0.15 0.15 0.15 0.15
        copper-wire -71.56 0.11 0.20 0.15 0.15 0.15 0.15
        glass -1.54 0.11 0.19 0.15 0.15 0.15 0.15
        hdpe -64.27 0.11 -6.30 0.15 0.15 0.15 0.15
        pet -85.16 0.11 -3.22 0.15 0.15 0.15 0.15
        other-plastic -52.09 0.11 -4.76 0.15 0.15 0.15 0.15
        food-scraps NA -1.69 -0.71 0.01 0.15 0.15 -0.45
        yard-trimmings NA -0.70 -0.86 0.08 0.15 0.15 -0.14
        white-goods -23.70 0.11 -8.52 0.15 0.15 0.15 0.15
        personal-computers -20.11 0.11 -3.21 0.15 0.15 0.15 0.15
        televisions -1.22 0.11 -2.12 0.15 0.15 0.15 0.15
        microwaves -13.73 0.11 -8.64 0.15 0.15 0.15 0.15
        vcrs -10.62 0.11 -5.92 0.15 0.15 0.15 0.15
        tires 0.00 0.11 -0.39 0.15 0.15 0.15 0.15
        """;

    public const string EnergyAgainstLandfill = """
        newsprint -6.45 -0.90 -2.74
        fine-paper -15.81 -2.43 -2.17
        cardboard -8.52 -1.68 -2.27
        other-paper -9.45 -1.62 -2.20
        aluminum -87.36 -0.04 0.07
        steel -12.61 -0.04 -10.97
        copper-wire -71.71 -0.04 0.05
        glass -1.68 -0.04 0.04
        hdpe -64.42 -0.04 -6.45
        pet -85.31 -0.04 -3.37
        other-plastic -52.24 -0.04 -4.91
        food-scraps NA -1.70 -0.72
        yard-trimmings NA -0.78 -0.94
        white-goods -23.85 -0.04 -8.67
        personal-computers -20.26 NA -3.36
        televisions -1.37 NA -2.27
        microwaves -13.88 NA -8.79
        vcrs -10.77 NA -6.07
        tires -0.15 NA -0.54
        """;
}
