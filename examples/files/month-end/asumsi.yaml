# The settings of a made-up insurer. Every figure is invented.
source:
  codes:
    - { field: plan, code: Proteksi Murni, value: term }
    - { field: plan, code: Lindung Kredit, value: term }
    - { field: plan, code: Dana Pelajar, value: endowment }
    - { field: plan, code: Tabungan Dolar, value: endowment }
    - { field: plan, code: Warisan Keluarga, value: whole life }

basis: { mortality: { table: tmi-2019 }, mortalityFactor: 0.9, interest: 0.055 }
benefitTiming: END_OF_MONTH
method:
  grossPremium: &common
    expenses: { ofPremium: [0.4, 0.1, 0.02], perPolicy: [150000], perClaim: 500000, inflation: 0.03 }
    lapses: [0.15, 0.08, 0.04]
    discount: { spotRates: [0.056, 0.058, 0.06, 0.061, 0.062] }

products:
  - name: Dana Pelajar
    survivalBenefits: [{ duration: 6, share: 0.1 }, { duration: 12, share: 0.1 }]
    method: &withCashValues
      grossPremium:
        <<: *common
        surrenderValues: { ofReserve: [0, 0.6, 0.9] }
  - name: Warisan Keluarga
    method: *withCashValues
  - name: Lindung Kredit
    deathBenefits: [1, 0.8, 0.6, 0.4, 0.2]
  - name: Tabungan Dolar
    basis: { mortality: { table: tmi-2019 }, interest: 0.035 }
    method: { zillmer: { allowance: { rate: 0.02 } } }

exchangeRates:
  - { currency: IDR, rate: 1 }
  - { currency: USD, rate: 16250 }
